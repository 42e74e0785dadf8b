import { graphql } from '@waystation/portal';

export const submitDocument = graphql(`
  mutation SubmitForApproval(
    $subject: SubjectInput!
    $comment: String
    $fingerprint: String
    $allowUnapproved: Boolean
  ) {
    submitForApproval(
      subject: $subject
      comment: $comment
      fingerprint: $fingerprint
      allowUnapproved: $allowUnapproved
    ) {
      steps
    }
  }
`);

export const withdrawDocument = graphql(`
  mutation WithdrawSubmission($subject: SubjectInput!) {
    withdrawSubmission(subject: $subject) {
      steps
    }
  }
`);

export const approveDocument = graphql(`
  mutation ApproveSubmission(
    $subject: SubjectInput!
    $submissionId: ID
    $comment: String
    $publish: Boolean
  ) {
    approveSubmission(
      subject: $subject
      submissionId: $submissionId
      comment: $comment
      publish: $publish
    ) {
      steps
    }
  }
`);

export const rejectDocument = graphql(`
  mutation RejectSubmission($subject: SubjectInput!, $submissionId: ID, $comment: String!) {
    rejectSubmission(subject: $subject, submissionId: $submissionId, comment: $comment) {
      steps
    }
  }
`);
