import type { UseQueryOptions } from '@tanstack/react-query';
import { fieldChangeFields, graphql, queryClient, request, RequestError } from '@waystation/portal';
import type { ResultOf, VariablesOf } from '@waystation/portal';
import type { FieldChange } from '@waystation/ui';
import { refreshReleases } from './releasesApi';

const reviewDocument = graphql(`
  query ReleaseReview($id: ID!) {
    release(id: $id) {
      review {
        steps
        fingerprint
        hasHiddenItems
        items {
          id
          type
          subjectId
          locale
          title
          step
          state
          reason
          link {
            station
            segments
          }
        }
      }
    }
  }
`);

const changesDocument = graphql(
  `
    query ReleaseItemChanges($id: ID!, $itemId: ID!) {
      release(id: $id) {
        review {
          items(ids: [$itemId]) {
            changes {
              ...FieldChangeFields
            }
          }
        }
      }
    }
  `,
  [fieldChangeFields],
);

const submitDocument = graphql(`
  mutation SubmitRelease($id: ID!, $fingerprint: String, $comment: String!) {
    submitRelease(id: $id, fingerprint: $fingerprint, comment: $comment) {
      id
    }
  }
`);

const approveDocument = graphql(`
  mutation ApproveRelease($id: ID!, $fingerprint: String, $comment: String!) {
    approveRelease(id: $id, fingerprint: $fingerprint, comment: $comment) {
      id
    }
  }
`);

const rejectDocument = graphql(`
  mutation RejectRelease($id: ID!, $fingerprint: String, $comment: String!) {
    rejectRelease(id: $id, fingerprint: $fingerprint, comment: $comment) {
      id
    }
  }
`);

const publishDocument = graphql(`
  mutation PublishRelease($id: ID!, $fingerprint: String) {
    publishRelease(id: $id, fingerprint: $fingerprint) {
      id
    }
  }
`);

const rollBackDocument = graphql(`
  mutation RollBackRelease($id: ID!, $superseded: SupersededChoice) {
    rollBackRelease(id: $id, superseded: $superseded) {
      id
    }
  }
`);

export type Review = NonNullable<ResultOf<typeof reviewDocument>['release']>['review'];
export type Item = Review['items'][number];
export type Step = Review['steps'][number];

/** All that any step can be told. */
export type StepInput = VariablesOf<typeof submitDocument> & VariablesOf<typeof rollBackDocument>;

const meta = { follows: ['pages', 'documents', 'navigation', 'localization', 'workflow'] };

export function reviewQuery(id: string): UseQueryOptions<Review> {
  return {
    queryKey: ['releases', id, 'review'],
    async queryFn() {
      const { release } = await request(reviewDocument, { id });
      if (!release) throw new RequestError('NOT_FOUND', 'This release has been deleted.');
      return release.review;
    },
    meta,
  };
}

export function loadReview(id: string): Promise<Review> {
  return queryClient.fetchQuery(reviewQuery(id));
}

export function changesQuery(id: string, itemId: string): UseQueryOptions<FieldChange[]> {
  return {
    queryKey: ['releases', id, 'changes', itemId],
    queryFn: async () =>
      (await request(changesDocument, { id, itemId })).release?.review.items[0]?.changes ?? [],
    gcTime: 0,
    meta,
  };
}

const requests: Record<Step, (input: StepInput) => Promise<unknown>> = {
  SUBMIT: (input) => request(submitDocument, input),
  APPROVE: (input) => request(approveDocument, input),
  REJECT: (input) => request(rejectDocument, input),
  PUBLISH: (input) => request(publishDocument, input),
  PUBLISH_DIRECTLY: (input) => request(publishDocument, input),
  ROLL_BACK: (input) => request(rollBackDocument, input),
};

export function takeReleaseStep(step: Step, input: StepInput): Promise<void> {
  return requests[step](input).then(refreshReleases);
}
