import type { UseQueryOptions } from '@tanstack/react-query';
import { graphql, type ResultOf } from '../graphql';
import { queryClient } from '../queryClient';
import { request } from '../request';
import { subjectInput, type SubjectKey } from './workflowQuery';

export const fieldChangeFields = graphql(`
  fragment FieldChangeFields on FieldChange {
    key
    label
    kind
    before
    after
    locale
    isCode
  }
`);

const pendingDocument = graphql(
  `
    query PendingChanges($subject: SubjectInput!) {
      workflow(subject: $subject) {
        steps
        isLive
        hasChanges
        fingerprint
        obstacle
        brokenRules
        submission {
          id
          comment
          submittedBy
          submittedAt
        }
        changes {
          ...FieldChangeFields
        }
        companions {
          id
          title
          link {
            station
            segments
          }
          changes {
            ...FieldChangeFields
          }
        }
      }
    }
  `,
  [fieldChangeFields],
);

/** What publishing a subject would change. A step that is given its `fingerprint` takes just this, or fails. */
export type Pending = ResultOf<typeof pendingDocument>['workflow'];

/** It holds still while a person reads it, until `loadPending` is called again. */
export function pendingQuery(key: SubjectKey): UseQueryOptions<Pending> {
  const subject = subjectInput(key);
  return {
    queryKey: ['pending changes', subject],
    queryFn: async () => (await request(pendingDocument, { subject })).workflow,
    staleTime: 'static',
  };
}

/** For an action, so that its dialog opens on what is so now. */
export function loadPending(subject: SubjectKey): Promise<Pending> {
  return queryClient.fetchQuery({ ...pendingQuery(subject), staleTime: 0 });
}
