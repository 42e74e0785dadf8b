import { graphql, request, type ResultOf } from '@waystation/portal';

/** What the tree needs of each of its nodes, of which there can be many thousands. */
export const rowFields = graphql(`
  fragment NodeRow on NavigationNode {
    id
    parentId
    menu
    label
    slug
    isHidden
    externalId
    masterPage
    targetKind
    targetStatus
  }
`);

const treeDocument = graphql(
  `
    query SiteTree($id: ID!) {
      site(id: $id) {
        id
        name
        locales
        liveUrl
        masterPage
        homePage {
          id
        }
        menus {
          key
          name
        }
        navigation {
          nodes {
            ...NodeRow
          }
        }
      }
    }
  `,
  [rowFields],
);

const changesDocument = graphql(`
  query NavigationChanges($id: ID!) {
    site(id: $id) {
      navigation {
        fingerprint
        publishedAt
        changes {
          nodeId
          label
          kinds
          live {
            label
            path
          }
        }
        offlineTargets {
          totalCount
          titles
        }
      }
    }
  }
`);

const createMenuDocument = graphql(`
  mutation CreateMenu($siteId: ID!, $key: String!, $name: String!) {
    createMenu(siteId: $siteId, key: $key, name: $name) {
      key
    }
  }
`);

const renameMenuDocument = graphql(`
  mutation RenameMenu($siteId: ID!, $key: String!, $name: String!) {
    renameMenu(siteId: $siteId, key: $key, name: $name) {
      key
    }
  }
`);

const deleteMenuDocument = graphql(`
  mutation DeleteMenu($siteId: ID!, $key: String!) {
    deleteMenu(siteId: $siteId, key: $key)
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
export type TreeNode = ResultOf<typeof rowFields>;
export type SiteMenu = SiteTree['menus'][number];
export type Pending = NonNullable<ResultOf<typeof changesDocument>['site']>['navigation'];
export type NodeChange = Pending['changes'][number];
export type ChangeKind = NodeChange['kinds'][number];

export async function readTree(id: string): Promise<SiteTree | null> {
  return (await request(treeDocument, { id })).site;
}

export async function readPending(id: string): Promise<Pending | null> {
  return (await request(changesDocument, { id })).site?.navigation ?? null;
}

export async function createMenu(siteId: string, menu: SiteMenu): Promise<void> {
  await request(createMenuDocument, { siteId, ...menu });
}

export async function renameMenu(siteId: string, menu: SiteMenu): Promise<void> {
  await request(renameMenuDocument, { siteId, ...menu });
}

export async function deleteMenu(siteId: string, key: string): Promise<void> {
  await request(deleteMenuDocument, { siteId, key });
}

export async function pushMasterPageDown(siteId: string, nodeId?: string): Promise<void> {
  await request(pushDownDocument, { siteId, nodeId });
}

export async function publishNavigation(siteId: string, fingerprint: string): Promise<void> {
  await request(publishDocument, { siteId, fingerprint });
}
