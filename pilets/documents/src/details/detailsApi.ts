import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { EntityQuery } from '@waystation/ui';
import { documentsKey, refreshDocuments, summaryFields, usageFields } from '../documentsApi';

const detailFields = graphql(
  `
    fragment DocumentDetailFields on Document {
      ...DocumentSummaryFields
      sourceLocale
      type
      fields
      focalPoint {
        x
        y
      }
      fileUrl
      imageUrl
      liveUrl
      revision
      createdAt
      createdBy
      updatedBy
      publishedAt
      publishedBy
      problems {
        part
        label
        message
      }
      uses {
        ...DocumentUseFields
      }
      fileVersions {
        version
        uploadedAs
        isDraft
        isLive
        createdAt
        createdBy
        downloadUrl
        file {
          size
        }
      }
    }
  `,
  [summaryFields, usageFields],
);

const readDocument = graphql(
  `
    query Document($id: ID!) {
      document(id: $id) {
        ...DocumentDetailFields
      }
    }
  `,
  [detailFields],
);

const saveDocument = graphql(
  `
    mutation UpdateDocument($input: UpdateDocumentInput!) {
      updateDocument(input: $input) {
        ...DocumentDetailFields
      }
    }
  `,
  [detailFields],
);

const renameMutation = graphql(`
  mutation RenameDocument($id: ID!, $name: String!) {
    renameDocument(id: $id, name: $name) {
      id
    }
  }
`);

const restoreMutation = graphql(`
  mutation RestoreDocumentFile($id: ID!, $version: Int!) {
    restoreDocumentFile(id: $id, version: $version) {
      id
    }
  }
`);

const publishMutation = graphql(`
  mutation PublishDocument($id: ID!, $baseRevision: Int!) {
    publishDocument(id: $id, baseRevision: $baseRevision) {
      id
    }
  }
`);

const unpublishMutation = graphql(`
  mutation UnpublishDocument($id: ID!) {
    unpublishDocument(id: $id) {
      id
    }
  }
`);

export type DocumentDetail = ResultOf<typeof detailFields>;

export interface DocumentProps {
  document: DocumentDetail;
}

export function documentQuery(id: string): EntityQuery<DocumentDetail> {
  return {
    queryKey: [...documentsKey, id],
    queryFn: async () => (await request(readDocument, { id })).document,
  };
}

export async function updateDocument(
  input: VariablesOf<typeof saveDocument>['input'],
): Promise<DocumentDetail> {
  return (await request(saveDocument, { input })).updateDocument;
}

/** Also after a failure, which may mean that someone else has changed the document. */
async function thenRefresh(change: Promise<unknown>): Promise<void> {
  try {
    await change;
  } finally {
    await refreshDocuments();
  }
}

export function renameDocument(id: string, name: string): Promise<void> {
  return thenRefresh(request(renameMutation, { id, name }));
}

export function restoreFile(id: string, version: number): Promise<void> {
  return thenRefresh(request(restoreMutation, { id, version }));
}

export function publishDocument({ id, revision }: DocumentDetail): Promise<void> {
  return thenRefresh(request(publishMutation, { id, baseRevision: revision }));
}

export function unpublishDocument(id: string): Promise<void> {
  return thenRefresh(request(unpublishMutation, { id }));
}
