import {
  graphql,
  request,
  type BulkRunInput,
  type ResultOf,
  type VariablesOf,
} from '@waystation/portal';
import type { List, Selection } from '@waystation/ui';
import { draftFields, pageFields, type Draft, type Page } from './pageQuery';

const pagesDocument = graphql(`
  query Pages($filter: PageFilter, $sort: PageSort, $offset: Int, $limit: Int) {
    pages(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
      items {
        id
        title
        name
        type
        status
        liveLocales
        workflowFlags {
          state
          locale
        }
        updatedAt
        updatedBy
      }
      totalCount
    }
  }
`);

const sitesDocument = graphql(`
  query SitesOfPages {
    sites {
      id
      key
      name
      locales
      homePage {
        id
      }
    }
  }
`);

const createDocument = graphql(`
  mutation CreatePage($input: CreatePageInput!) {
    createPage(input: $input) {
      id
    }
  }
`);

const updateDocument = graphql(
  `
    mutation UpdatePageDraft($input: UpdatePageDraftInput!) {
      updatePageDraft(input: $input) {
        ...DraftFields
      }
    }
  `,
  [draftFields],
);

const valuesDocument = graphql(`
  mutation UpdatePageLocaleValues($id: ID!, $locale: String!, $baseRevision: Int!, $fields: JSON!) {
    updatePageLocaleValues(id: $id, locale: $locale, baseRevision: $baseRevision, fields: $fields) {
      fields
      revision
    }
  }
`);

const duplicateDocument = graphql(`
  mutation DuplicatePage($id: ID!) {
    duplicatePage(id: $id) {
      id
    }
  }
`);

const nameDocument = graphql(`
  query SuggestedPageName($title: String!) {
    suggestedPageName(title: $title)
  }
`);

const renameDocument = graphql(
  `
    mutation RenamePage($id: ID!, $name: String!) {
      renamePage(id: $id, name: $name) {
        ...PageFields
      }
    }
  `,
  [pageFields],
);

const publishDocument = graphql(
  `
    mutation PublishPage($input: PublishPageInput!) {
      publishPage(input: $input) {
        ...PageFields
      }
    }
  `,
  [pageFields],
);

const unpublishDocument = graphql(
  `
    mutation UnpublishPage($id: ID!, $locale: String!) {
      unpublishPage(id: $id, locale: $locale) {
        ...PageFields
      }
    }
  `,
  [pageFields],
);

const deleteDocument = graphql(`
  mutation DeletePages($selection: PageSelection!) {
    deletePages(selection: $selection)
  }
`);

const bulkRunDocument = graphql(`
  mutation StartPageBulkRun($selection: PageSelection!, $input: BulkRunInput!) {
    startPageBulkRun(selection: $selection, input: $input) {
      id
    }
  }
`);

type PageRow = ResultOf<typeof pagesDocument>['pages']['items'][number];
export type PageFilter = NonNullable<VariablesOf<typeof pagesDocument>['filter']>;
export type Site = ResultOf<typeof sitesDocument>['sites'][number];

export async function listPages(
  variables: VariablesOf<typeof pagesDocument>,
): Promise<List<PageRow>> {
  return (await request(pagesDocument, variables)).pages;
}

export const sitesQuery = {
  queryKey: ['pages', 'sites'],
  queryFn: async (): Promise<Site[]> => (await request(sitesDocument)).sites,
};

export async function suggestName(title: string): Promise<string> {
  return (await request(nameDocument, { title })).suggestedPageName;
}

export async function duplicatePage(id: string): Promise<{ id: string }> {
  return (await request(duplicateDocument, { id })).duplicatePage;
}

export async function updateLocaleValues(
  input: VariablesOf<typeof valuesDocument>,
): Promise<ResultOf<typeof valuesDocument>['updatePageLocaleValues']> {
  return (await request(valuesDocument, input)).updatePageLocaleValues;
}

export async function createPage(
  input: VariablesOf<typeof createDocument>['input'],
): Promise<{ id: string }> {
  return (await request(createDocument, { input })).createPage;
}

export async function updatePageDraft(
  input: VariablesOf<typeof updateDocument>['input'],
): Promise<Draft> {
  return (await request(updateDocument, { input })).updatePageDraft;
}

export async function renamePage(id: string, name: string): Promise<Page> {
  return (await request(renameDocument, { id, name })).renamePage;
}

export async function publishPage(
  input: VariablesOf<typeof publishDocument>['input'],
): Promise<Page> {
  return (await request(publishDocument, { input })).publishPage;
}

export async function unpublishPage(id: string, locale: string): Promise<Page> {
  return (await request(unpublishDocument, { id, locale })).unpublishPage;
}

export async function deletePages(selection: Selection<PageFilter>): Promise<number> {
  return (await request(deleteDocument, { selection })).deletePages;
}

export async function startBulkRun(
  selection: Selection<PageFilter>,
  input: BulkRunInput,
): Promise<void> {
  await request(bulkRunDocument, { selection, input });
}
