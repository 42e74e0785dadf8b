import { queryOptions } from '@tanstack/react-query';
import type { ContentKind, ContentType, Field } from '@waystation/content';
import { graphql } from '../graphql';
import { request } from '../request';

export const contentFieldFragment = graphql(`
  fragment ContentFieldParts on ContentField {
    key
    label
    help
    type
    settings
    isRequired
    isLocalizable
    panel
  }
`);

const typesDocument = graphql(
  `
    query ContentTypes {
      contentTypes {
        key
        name
        kind
        parent
        sites
        revision
        ownFields {
          ...ContentFieldParts
        }
      }
    }
  `,
  [contentFieldFragment],
);

export type StoredContentType = ContentType & { revision: number };

/**
 * The types of pages and documents, by name.
 *
 * @example const fields = fieldsOfType(useQuery(contentTypesQuery).data ?? [], page.type);
 */
export const contentTypesQuery = queryOptions({
  queryKey: ['content-types', 'all'],
  queryFn: async (): Promise<StoredContentType[]> =>
    (await request(typesDocument)).contentTypes.map((type) => ({
      ...type,
      kind: type.kind.toLowerCase() as ContentKind,
      ownFields: type.ownFields as Field[],
    })),
});
