import { graphql, queryClient, request, type VariablesOf } from '@waystation/portal';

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

type LocaleInput = VariablesOf<typeof createDocument>['input'];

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
