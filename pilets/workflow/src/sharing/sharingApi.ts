import type { UseQueryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf, type SubjectKey } from '@waystation/portal';

const linksDocument = graphql(`
  query ShareLinks($pageId: ID!, $locale: String) {
    shareLinks(pageId: $pageId, locale: $locale) {
      id
      url
      createdBy
      expiresAt
    }
  }
`);

const createDocument = graphql(`
  mutation CreateShareLink($pageId: ID!, $locale: String, $days: Int!) {
    createShareLink(pageId: $pageId, locale: $locale, days: $days) {
      id
    }
  }
`);

const revokeDocument = graphql('mutation RevokeShareLink($id: ID!) { revokeShareLink(id: $id) }');

export type ShareLink = ResultOf<typeof linksDocument>['shareLinks'][number];

function refresh(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['share-links'] });
}

export function linksQuery({ id: pageId, locale }: SubjectKey): UseQueryOptions<ShareLink[]> {
  return {
    queryKey: ['share-links', pageId, locale],
    queryFn: async () => (await request(linksDocument, { pageId, locale })).shareLinks,
  };
}

export function createLink({ id: pageId, locale }: SubjectKey, days: number): Promise<void> {
  return request(createDocument, { pageId, locale, days }).then(refresh);
}

export function revokeLink(id: string): Promise<void> {
  return request(revokeDocument, { id }).then(refresh);
}
