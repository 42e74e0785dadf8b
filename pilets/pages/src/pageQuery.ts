import { graphql, request, type ResultOf } from '@waystation/portal';
import type { EntityQuery } from '@waystation/ui';

export const draftFields = graphql(`
  fragment DraftFields on PageDraft {
    title
    content
    revision
    updatedAt
    updatedBy
  }
`);

export const pageFields = graphql(
  `
    fragment PageFields on Page {
      id
      name
      type
      title
      sourceLocale
      status
      liveLocales
      workflowFlags {
        state
        locale
      }
      readers
      createdAt
      createdBy
      placements {
        nodeId
        label
        siteId
        siteName
        isLive
      }
      variations {
        locale
        kind
        status
        liveUrl
        previewUrl
        newsletterUrl
        publishedAt
        publishedBy
        exists
        isDeleted
        pendingUpdate {
          dueAt
          heldVersion
        }
        waitsForSource
        draftDocuments
        problems {
          part
          label
          message
        }
        localeValues {
          fields
          revision
        }
        draft {
          ...DraftFields
        }
        progress {
          total
          approved
          outdated
        }
        unreadySegments {
          fieldName
          title
          reason
        }
      }
    }
  `,
  [draftFields],
);

const pageDocument = graphql(
  `
    query Page($id: ID!) {
      page(id: $id) {
        ...PageFields
      }
    }
  `,
  [pageFields],
);

export type Page = ResultOf<typeof pageFields>;
export type Variation = Page['variations'][number];
export type Draft = ResultOf<typeof draftFields>;

export function pageQuery(id: string): EntityQuery<Page> {
  return {
    queryKey: ['pages', id],
    queryFn: async () => (await request(pageDocument, { id })).page,
  };
}
