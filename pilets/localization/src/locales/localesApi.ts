import { queryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';

const localesDocument = graphql(`
  query Locales {
    locales {
      tag
      name
      direction
      isDefault
      isActive
      fallback
    }
  }
`);

const createDocument = graphql(`
  mutation CreateLocale($input: LocaleInput!) {
    createLocale(input: $input) {
      tag
    }
  }
`);

const updateDocument = graphql(`
  mutation UpdateLocale($input: LocaleInput!) {
    updateLocale(input: $input) {
      tag
    }
  }
`);

const deleteDocument = graphql(`
  mutation DeleteLocale($tag: String!) {
    deleteLocale(tag: $tag)
  }
`);

export type Locale = ResultOf<typeof localesDocument>['locales'][number];
type LocaleInput = VariablesOf<typeof createDocument>['input'];

export const localesQuery = queryOptions({
  queryKey: ['localization', 'locales'],
  queryFn: async () => (await request(localesDocument)).locales,
});

/** Any pilet may hold something that depends on the locales, under keys that only it knows. */
async function thenRefreshAll(change: Promise<unknown>): Promise<void> {
  await change;
  await queryClient.invalidateQueries();
}

export function createLocale(input: LocaleInput): Promise<void> {
  return thenRefreshAll(request(createDocument, { input }));
}

export function updateLocale(input: LocaleInput): Promise<void> {
  return thenRefreshAll(request(updateDocument, { input }));
}

export function deleteLocale(tag: string): Promise<void> {
  return thenRefreshAll(request(deleteDocument, { tag }));
}
