import { queryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf } from '@waystation/portal';
import { refreshDesign } from '../designApi';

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

const versionsDocument = graphql(`
  query DesignVersions($id: ID!) {
    versions(subject: { type: "design", id: $id }) {
      items {
        id
        number
        wasPublished
        isLive
        authorName
        savedAt
        comment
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

const restoreDocument = graphql(`
  mutation RestoreDesignVersion($id: ID!, $versionId: ID!) {
    restoreVersion(subject: { type: "design", id: $id }, versionId: $versionId)
  }
`);

export type Review = ResultOf<typeof reviewDocument>['design'];
export type Version = ResultOf<typeof versionsDocument>['versions']['items'][number];

/** Read once for each dialog: it holds still while it is read, and only what it shows can go live. */
export const reviewQuery = queryOptions({
  queryKey: ['design review'],
  queryFn: async () => (await request(reviewDocument)).design,
  staleTime: 'static',
  gcTime: 0,
});

export const versionsQuery = (id: string) =>
  queryOptions({
    queryKey: ['design', 'versions'],
    queryFn: async () => (await request(versionsDocument, { id })).versions.items,
    gcTime: 0,
  });

export async function publishDesign(revision: number): Promise<void> {
  await request(publishDocument, { revision });
  // Other stations offer what the live design declares.
  await queryClient.invalidateQueries();
}

export async function restoreVersion(id: string, versionId: string): Promise<void> {
  await request(restoreDocument, { id, versionId });
  await refreshDesign();
}
