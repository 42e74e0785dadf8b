import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { EntityQuery, List } from '@waystation/ui';
import { changeIdentity } from '../changeIdentity';

const groupFields = graphql(`
  fragment GroupFields on Group {
    id
    name
    description
    roles {
      key
      title
    }
    memberCount
    revision
  }
`);

const groupsDocument = graphql(
  `
    query Groups($filter: GroupFilter, $sort: GroupSort, $offset: Int, $limit: Int) {
      groups(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
        items {
          ...GroupFields
        }
        totalCount
      }
    }
  `,
  [groupFields],
);

const groupDocument = graphql(
  `
    query Group($id: ID!) {
      group(id: $id) {
        ...GroupFields
      }
    }
  `,
  [groupFields],
);

const createDocument = graphql(`
  mutation CreateGroup($input: CreateGroupInput!) {
    createGroup(input: $input) {
      id
    }
  }
`);

const updateDocument = graphql(
  `
    mutation UpdateGroup($input: UpdateGroupInput!) {
      updateGroup(input: $input) {
        ...GroupFields
      }
    }
  `,
  [groupFields],
);

const deleteDocument = graphql(`
  mutation DeleteGroup($id: ID!) {
    deleteGroup(id: $id)
  }
`);

const addDocument = graphql(`
  mutation AddMember($groupId: ID!, $userId: ID!) {
    addGroupMembers(groupId: $groupId, userIds: [$userId]) {
      id
    }
  }
`);

const removeDocument = graphql(`
  mutation RemoveMember($groupId: ID!, $userId: ID!) {
    removeGroupMembers(groupId: $groupId, userIds: [$userId]) {
      id
    }
  }
`);

type Group = ResultOf<typeof groupFields>;
export type Membership = VariablesOf<typeof addDocument>;

export async function listGroups(
  variables: VariablesOf<typeof groupsDocument>,
): Promise<List<Group>> {
  return (await request(groupsDocument, variables)).groups;
}

export function groupQuery(id: string): EntityQuery<Group> {
  return {
    queryKey: ['identity', 'group', id],
    queryFn: async () => (await request(groupDocument, { id })).group,
  };
}

export async function createGroup(
  input: VariablesOf<typeof createDocument>['input'],
): Promise<{ id: string }> {
  return (await changeIdentity(request(createDocument, { input }))).createGroup;
}

export async function updateGroup(
  input: VariablesOf<typeof updateDocument>['input'],
): Promise<Group> {
  return (await request(updateDocument, { input })).updateGroup;
}

export async function deleteGroup(id: string): Promise<void> {
  await request(deleteDocument, { id });
}

export async function addMember(membership: Membership): Promise<void> {
  await changeIdentity(request(addDocument, membership));
}

export async function removeMember(membership: Membership): Promise<void> {
  await changeIdentity(request(removeDocument, membership));
}
