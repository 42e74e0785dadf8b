import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';

const assignedPage = graphql(`
  fragment AssignedPage on Page {
    id
    title
    name
    status
    liveLocales
  }
`);

const nodeFields = graphql(
  `
    fragment NodeFields on NavigationNode {
      id
      siteId
      parentId
      label
      slug
      sourceLocale
      masterPage
      revision
      page {
        ...AssignedPage
      }
      furtherPages {
        ...AssignedPage
      }
    }
  `,
  [assignedPage],
);

const treeDocument = graphql(
  `
    query SiteTree($id: ID!) {
      site(id: $id) {
        id
        name
        liveUrl
        masterPage
        homePage {
          id
        }
        navigation {
          fingerprint
          publishedAt
          publishedBy
          nodes {
            ...NodeFields
          }
          changes {
            nodeId
            label
            kinds
          }
        }
      }
    }
  `,
  [nodeFields],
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

const createDocument = graphql(`
  mutation CreateNode($input: CreateNodeInput!) {
    createNode(input: $input) {
      id
    }
  }
`);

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
  mutation MoveNode($id: ID!, $parentId: ID, $index: Int) {
    moveNode(id: $id, parentId: $parentId, index: $index) {
      id
    }
  }
`);

const deleteDocument = graphql(`
  mutation DeleteNode($id: ID!) {
    deleteNode(id: $id)
  }
`);

const pushDownDocument = graphql(`
  mutation PushMasterPageDown($siteId: ID!, $nodeId: ID) {
    pushMasterPageDown(siteId: $siteId, nodeId: $nodeId)
  }
`);

const publishDocument = graphql(`
  mutation PublishNavigation($siteId: ID!, $fingerprint: String!) {
    publishNavigation(siteId: $siteId, fingerprint: $fingerprint) {
      id
    }
  }
`);

export type SiteTree = NonNullable<ResultOf<typeof treeDocument>['site']>;
export type Navigation = SiteTree['navigation'];
export type TreeNode = ResultOf<typeof nodeFields>;
export type AssignedPage = ResultOf<typeof assignedPage>;
export type ChangeKind = Navigation['changes'][number]['kinds'][number];

export async function readTree(id: string): Promise<SiteTree | null> {
  return (await request(treeDocument, { id })).site;
}

export async function readNode(id: string): Promise<TreeNode | null> {
  return (await request(nodeDocument, { id })).navigationNode;
}

export async function readPage(id: string): Promise<AssignedPage | null> {
  return (await request(pageDocument, { id })).page;
}

export async function createNode(
  input: VariablesOf<typeof createDocument>['input'],
): Promise<{ id: string }> {
  return (await request(createDocument, { input })).createNode;
}

export async function updateNode(
  input: VariablesOf<typeof updateDocument>['input'],
): Promise<TreeNode> {
  return (await request(updateDocument, { input })).updateNode;
}

export async function moveNode(move: VariablesOf<typeof moveDocument>): Promise<void> {
  await request(moveDocument, move);
}

export async function deleteNode(id: string): Promise<void> {
  await request(deleteDocument, { id });
}

export async function pushMasterPageDown(siteId: string, nodeId?: string): Promise<void> {
  await request(pushDownDocument, { siteId, nodeId });
}

export async function publishNavigation(siteId: string, fingerprint: string): Promise<void> {
  await request(publishDocument, { siteId, fingerprint });
}
