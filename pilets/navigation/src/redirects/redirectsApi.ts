import {
  graphql,
  queryClient,
  request,
  uploadFile,
  type ResultOf,
  type VariablesOf,
} from '@waystation/portal';
import type { List, Selection } from '@waystation/ui';

const listDocument = graphql(`
  query Redirects($filter: RedirectFilter, $sort: RedirectSort, $offset: Int, $limit: Int) {
    redirects(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
      totalCount
      items {
        id
        siteId
        path
        kind
        url
        revision
        updatedAt
        page {
          id
          title
          name
        }
        document {
          id
          title
        }
      }
    }
  }
`);

const createDocument = graphql(`
  mutation CreateRedirect($siteId: ID!, $input: RedirectInput!) {
    createRedirect(siteId: $siteId, input: $input) {
      id
    }
  }
`);

const updateDocument = graphql(`
  mutation UpdateRedirect($id: ID!, $baseRevision: Int!, $input: RedirectInput!) {
    updateRedirect(id: $id, baseRevision: $baseRevision, input: $input) {
      id
    }
  }
`);

const deleteDocument = graphql(`
  mutation DeleteRedirects($selection: RedirectSelection!) {
    deleteRedirects(selection: $selection)
  }
`);

type ListVariables = VariablesOf<typeof listDocument>;
export type Redirect = ResultOf<typeof listDocument>['redirects']['items'][number];
export type RedirectFilter = NonNullable<ListVariables['filter']>;
export type RedirectInput = VariablesOf<typeof createDocument>['input'];

export const redirectsKey = ['redirects'];

export const kindLabels: Record<Redirect['kind'], string> = {
  PERMANENT: 'Permanent',
  TEMPORARY: 'Temporary',
  ALIAS: 'Alias',
  AUTOMATIC: 'Automatic',
};

async function refreshing<Result>(change: Promise<Result>): Promise<Result> {
  const result = await change;
  await queryClient.invalidateQueries({ queryKey: redirectsKey });
  return result;
}

export async function listRedirects(variables: ListVariables): Promise<List<Redirect>> {
  return (await request(listDocument, variables)).redirects;
}

export async function saveRedirect(
  siteId: string,
  input: RedirectInput,
  replaced?: Redirect,
): Promise<void> {
  await refreshing<unknown>(
    replaced
      ? request(updateDocument, { id: replaced.id, baseRevision: replaced.revision, input })
      : request(createDocument, { siteId, input }),
  );
}

export async function deleteRedirects(selection: Selection<RedirectFilter>): Promise<number> {
  return (await refreshing(request(deleteDocument, { selection }))).deleteRedirects;
}

export interface ImportedRow {
  line: number;
  from: string;
  to: string;
  outcome: 'ADDED' | 'CHANGED' | 'UNCHANGED' | 'REFUSED';
  message?: string;
}

interface RedirectImport {
  siteId: string;
  file: File;
  encoding: string | null;
}

export async function importRedirects(
  { siteId, file, encoding }: RedirectImport,
  dryRun: boolean,
): Promise<ImportedRow[]> {
  const query = new URLSearchParams({ dryRun: String(dryRun), ...(encoding && { encoding }) });
  const sent = uploadFile<{ rows: ImportedRow[] }>(
    `/api/v1/sites/${siteId}/redirects?${query}`,
    file,
  );
  return (await (dryRun ? sent : refreshing(sent))).rows;
}
