import { queryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf } from '@waystation/portal';

const reviewDocument = graphql(`
  query DesignReview {
    design {
      revision
      changes {
        path
        status
      }
      problems {
        file
        line
        severity
        message
      }
      orphans {
        total
        items {
          entityType
          id
          title
          losses
        }
      }
    }
  }
`);

const publishDocument = graphql(`
  mutation PublishDesign($revision: Int!) {
    publishDesign(revision: $revision) {
      revision
    }
  }
`);

export type Review = ResultOf<typeof reviewDocument>['design'];

/** Read once for each dialog: it holds still while it is read, and only what it shows can go live. */
export const reviewQuery = queryOptions({
  queryKey: ['design review'],
  queryFn: async () => (await request(reviewDocument)).design,
  staleTime: 'static',
  gcTime: 0,
});

export async function publishDesign(revision: number): Promise<void> {
  await request(publishDocument, { revision });
  // Other stations offer what the live design declares.
  await queryClient.invalidateQueries();
}
