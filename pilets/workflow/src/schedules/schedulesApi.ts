import { graphql } from '@waystation/portal';

export const scheduleDocument = graphql(`
  mutation Schedule(
    $subject: SubjectInput!
    $step: ScheduledStep!
    $at: String!
    $fingerprint: String
    $allowUnapproved: Boolean
  ) {
    schedule(
      subject: $subject
      step: $step
      at: $at
      fingerprint: $fingerprint
      allowUnapproved: $allowUnapproved
    ) {
      steps
    }
  }
`);

export const cancelDocument = graphql(`
  mutation CancelSchedule($subject: SubjectInput!, $step: ScheduledStep!) {
    cancelSchedule(subject: $subject, step: $step) {
      steps
    }
  }
`);
