import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import { rowFields } from './treeApi';

const assignedPage = graphql(`
  fragment AssignedPage on Page {
    id
    title
    name
    status
  }
`);

const nodeFields = graphql(
  `
    fragment NodeFields on NavigationNode {
      ...NodeRow
      siteId
      sourceLocale
      externalUrl
      revision
      page {
        ...AssignedPage
      }
      document {
        id
      }
      provider
      furtherPages {
        ...AssignedPage
      }
      furtherDocuments {
        id
        title
        status
      }
    }
  `,
  [rowFields, assignedPage],
);

const nodeDocument = graphql(
  `
    query Node($id: ID!) {
      navigationNode(id: $id) {
        ...NodeFields
      }
    }
  `,
  [nodeFields],
);

const pageDocument = graphql(
  `
    query PageToPlace($id: ID!) {
      page(id: $id) {
        ...AssignedPage
      }
    }
  `,
  [assignedPage],
);

const createDocument = graphql(
  `
    mutation CreateNode($input: CreateNodeInput!) {
      createNode(input: $input) {
        ...NodeFields
      }
    }
  `,
  [nodeFields],
);

const updateDocument = graphql(
  `
    mutation UpdateNode($input: UpdateNodeInput!) {
      updateNode(input: $input) {
        ...NodeFields
      }
    }
  `,
  [nodeFields],
);

const moveDocument = graphql(`
  mutation MoveNode($id: ID!, $parentId: ID, $menu: String, $index: Int) {
    moveNode(id: $id, parentId: $parentId, menu: $menu, index: $index) {
      id
    }
  }
`);

const deleteDocument = graphql(`
  mutation DeleteNode($id: ID!) {
    deleteNode(id: $id)
  }
`);

export type NodeDetails = ResultOf<typeof nodeFields>;
export type AssignedPage = ResultOf<typeof assignedPage>;

export async function readNode(id: string): Promise<NodeDetails | null> {
  return (await request(nodeDocument, { id })).navigationNode;
}

export async function readPage(id: string): Promise<AssignedPage | null> {
  return (await request(pageDocument, { id })).page;
}

export async function createNode(
  input: VariablesOf<typeof createDocument>['input'],
): Promise<NodeDetails> {
  return (await request(createDocument, { input })).createNode;
}

export async function updateNode(
  input: VariablesOf<typeof updateDocument>['input'],
): Promise<NodeDetails> {
  return (await request(updateDocument, { input })).updateNode;
}

export async function moveNode(move: VariablesOf<typeof moveDocument>): Promise<void> {
  await request(moveDocument, move);
}

export async function deleteNode(id: string): Promise<void> {
  await request(deleteDocument, { id });
}
