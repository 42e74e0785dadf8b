import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { EntityQuery, List } from '@waystation/ui';

const releaseFields = graphql(`
  fragment ReleaseFields on Release {
    id
    name
    description
    allowUnapproved
    revision
    state
    stateSince
    stateBy
    createdBy
    itemCount
  }
`);

const releasesDocument = graphql(
  `
    query Releases($filter: ReleaseFilter, $sort: ReleaseSort, $offset: Int, $limit: Int) {
      releases(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
        items {
          ...ReleaseFields
        }
        totalCount
      }
    }
  `,
  [releaseFields],
);

const releaseDocument = graphql(
  `
    query Release($id: ID!) {
      release(id: $id) {
        ...ReleaseFields
      }
    }
  `,
  [releaseFields],
);

const createDocument = graphql(`
  mutation CreateRelease($input: CreateReleaseInput!) {
    createRelease(input: $input) {
      id
    }
  }
`);

const updateDocument = graphql(
  `
    mutation UpdateRelease($input: UpdateReleaseInput!) {
      updateRelease(input: $input) {
        ...ReleaseFields
      }
    }
  `,
  [releaseFields],
);

const deleteDocument = graphql('mutation DeleteRelease($id: ID!) { deleteRelease(id: $id) }');

const addDocument = graphql(`
  mutation AddToRelease(
    $id: ID!
    $subjects: [SubjectInput!]!
    $step: ReleaseItemStep! = PUBLISH
    $allLocales: Boolean
  ) {
    addToRelease(id: $id, subjects: $subjects, step: $step, allLocales: $allLocales) {
      id
    }
  }
`);

const removeDocument = graphql(`
  mutation RemoveFromRelease($id: ID!, $itemIds: [ID!]!) {
    removeFromRelease(id: $id, itemIds: $itemIds) {
      id
    }
  }
`);

export type Release = ResultOf<typeof releaseFields>;

/** The states in which a release can be changed and published. */
export const openStates: Release['state'][] = ['DRAFT', 'ROLLED_BACK'];

export function refreshReleases(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['releases'] });
}

export async function listReleases(
  variables: VariablesOf<typeof releasesDocument>,
): Promise<List<Release>> {
  return (await request(releasesDocument, variables)).releases;
}

export function releaseQuery(id: string): EntityQuery<Release> {
  return {
    queryKey: ['releases', id],
    queryFn: async () => (await request(releaseDocument, { id })).release,
  };
}

export async function createRelease(
  input: VariablesOf<typeof createDocument>['input'],
): Promise<{ id: string }> {
  return (await request(createDocument, { input })).createRelease;
}

export async function updateRelease(
  input: VariablesOf<typeof updateDocument>['input'],
): Promise<Release> {
  return (await request(updateDocument, { input })).updateRelease;
}

export async function deleteRelease(id: string): Promise<void> {
  await request(deleteDocument, { id });
}

export function addToRelease(variables: VariablesOf<typeof addDocument>): Promise<void> {
  return request(addDocument, variables).then(refreshReleases);
}

export function removeFromRelease(id: string, itemIds: string[]): Promise<void> {
  return request(removeDocument, { id, itemIds }).then(refreshReleases);
}
