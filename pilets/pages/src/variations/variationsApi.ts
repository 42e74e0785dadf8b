import { graphql, queryClient, request, type ResultOf } from '@waystation/portal';
import type { EntityQuery } from '@waystation/ui';

const createDocument = graphql(`
  mutation CreateVariation($pageId: ID!, $locale: String!) {
    createVariations(variations: [{ pageId: $pageId, locale: $locale }], skipExisting: true) {
      locale
    }
  }
`);

const updateDocument = graphql(`
  mutation UpdateVariations($pageId: ID!, $locale: String) {
    updateVariations(pageId: $pageId, locale: $locale)
  }
`);

const detachDocument = graphql(`
  mutation DetachVariation($pageId: ID!, $locale: String!) {
    detachVariation(pageId: $pageId, locale: $locale)
  }
`);

const linkDocument = graphql(`
  mutation LinkVariation($pageId: ID!, $locale: String!, $fingerprint: String) {
    linkVariation(pageId: $pageId, locale: $locale, fingerprint: $fingerprint)
  }
`);

const deleteDocument = graphql(`
  mutation DeleteVariation($pageId: ID!, $locale: String!) {
    deleteVariation(pageId: $pageId, locale: $locale)
  }
`);

const previewDocument = graphql(`
  query LinkingPreview($pageId: ID!, $locale: String!) {
    linkingPreview(pageId: $pageId, locale: $locale) {
      fingerprint
      progress {
        total
        approved
        untranslated
        outdated
      }
      changes {
        key
        label
        kind
        before
        after
        isCode
      }
    }
  }
`);

type VariationKey = Record<'pageId' | 'locale', string>;
export type LinkingPreview = ResultOf<typeof previewDocument>['linkingPreview'];

/** Its workflow and its history change with the page. A refusal may mean that they already had. */
async function changing(pageId: string, answer: Promise<unknown>): Promise<void> {
  await answer.finally(() =>
    queryClient.invalidateQueries({
      predicate: ({ queryKey }) => queryKey.includes(pageId),
    }),
  );
}

export function createVariation(key: VariationKey): Promise<void> {
  return changing(key.pageId, request(createDocument, key));
}

/** Without a locale, all that wait. */
export function updateVariations(pageId: string, locale?: string): Promise<void> {
  return changing(pageId, request(updateDocument, { pageId, locale }));
}

export function detachVariation(key: VariationKey): Promise<void> {
  return changing(key.pageId, request(detachDocument, key));
}

export function linkVariation(key: VariationKey, fingerprint?: string): Promise<void> {
  return changing(key.pageId, request(linkDocument, { ...key, fingerprint }));
}

export function deleteVariation(key: VariationKey): Promise<void> {
  return changing(key.pageId, request(deleteDocument, key));
}

/** Its key hides the page's id, so that what a person is reading does not change under their eyes. */
export function linkingPreviewQuery(key: VariationKey): EntityQuery<LinkingPreview> {
  return {
    queryKey: ['linking preview', `${key.pageId} ${key.locale}`],
    queryFn: async () => (await request(previewDocument, key)).linkingPreview,
  };
}
