import {
  graphql,
  queryClient,
  request,
  type BulkRunInput,
  type ResultOf,
  type VariablesOf,
} from '@waystation/portal';
import type { EntityQuery, List, Selection } from '@waystation/ui';

export const summaryFields = graphql(`
  fragment DocumentSummaryFields on Document {
    id
    name
    title
    alt
    kind
    status
    workflowFlags {
      state
      locale
    }
    thumbnailUrl
    updatedAt
    file {
      mimeType
      extension
      size
      width
      height
    }
  }
`);

export const usageFields = graphql(`
  fragment DocumentUseFields on DocumentUse {
    entityType
    entityId
    title
    locale
    isLive
  }
`);

const listDocument = graphql(
  `
    query Documents($filter: DocumentFilter, $sort: DocumentSort, $offset: Int, $limit: Int) {
      documents(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
        items {
          ...DocumentSummaryFields
        }
        totalCount
      }
    }
  `,
  [summaryFields],
);

const summaryDocument = graphql(
  `
    query DocumentSummary($id: ID!) {
      document(id: $id) {
        ...DocumentSummaryFields
      }
    }
  `,
  [summaryFields],
);

const usesDocument = graphql(
  `
    query DocumentUses($selection: DocumentSelection!) {
      documentUses(selection: $selection) {
        ...DocumentUseFields
      }
    }
  `,
  [usageFields],
);

const deleteDocument = graphql(`
  mutation DeleteDocuments($selection: DocumentSelection!) {
    deleteDocuments(selection: $selection, evenIfUsed: true)
  }
`);

const bulkRunDocument = graphql(`
  mutation StartDocumentBulkRun($selection: DocumentSelection!, $input: BulkRunInput!) {
    startDocumentBulkRun(selection: $selection, input: $input) {
      id
    }
  }
`);

export type DocumentSummary = ResultOf<typeof summaryFields>;
export type DocumentUse = ResultOf<typeof usageFields>;
export type DocumentFilter = NonNullable<VariablesOf<typeof listDocument>['filter']>;

export const documentsKey = ['documents'];

export function refreshDocuments(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: documentsKey });
}

export async function listDocuments(
  variables: VariablesOf<typeof listDocument>,
): Promise<List<DocumentSummary>> {
  return (await request(listDocument, variables)).documents;
}

export function summaryQuery(id: string): EntityQuery<DocumentSummary> {
  return {
    queryKey: [...documentsKey, 'summary', id],
    queryFn: async () => (await request(summaryDocument, { id })).document,
  };
}

export async function listUses(selection: Selection<DocumentFilter>): Promise<DocumentUse[]> {
  return (await request(usesDocument, { selection })).documentUses;
}

/** Deletes what is in use too, so ask `confirmDeleting` first. */
export async function deleteDocuments(selection: Selection<DocumentFilter>): Promise<number> {
  return (await request(deleteDocument, { selection })).deleteDocuments;
}

export async function startBulkRun(
  selection: Selection<DocumentFilter>,
  input: BulkRunInput,
): Promise<void> {
  await request(bulkRunDocument, { selection, input });
}
