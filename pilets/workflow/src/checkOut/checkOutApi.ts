import { graphql } from '@waystation/portal';

export const checkOutDocument = graphql(`
  mutation CheckOut($subject: SubjectInput!) {
    checkOut(subject: $subject) {
      steps
    }
  }
`);

export const checkInDocument = graphql(`
  mutation CheckIn($subject: SubjectInput!, $comment: String, $isMajor: Boolean) {
    checkIn(subject: $subject, comment: $comment, isMajor: $isMajor) {
      steps
    }
  }
`);

export const discardDocument = graphql(`
  mutation DiscardCheckOut($subject: SubjectInput!) {
    discardCheckOut(subject: $subject) {
      steps
    }
  }
`);

export const takeOverDocument = graphql(`
  mutation TakeOverCheckOut($subject: SubjectInput!) {
    takeOverCheckOut(subject: $subject) {
      steps
    }
  }
`);
