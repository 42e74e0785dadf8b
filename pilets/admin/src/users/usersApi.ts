import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import { Store, type EntityQuery, type List } from '@waystation/ui';
import { changeIdentity } from '../changeIdentity';

export const userFields = graphql(`
  fragment UserFields on User {
    id
    username
    displayName
    email
    roles {
      key
      title
    }
    groups {
      id
      name
      roles {
        key
        title
      }
    }
    locales
    status
    isDisabled
    hasPassword
    issuers
    revision
    createdAt
    lastSignedInAt
  }
`);

const linkFields = graphql(`
  fragment LinkFields on PasswordLink {
    url
    expiresAt
    isMailed
    user {
      id
      email
      status
    }
  }
`);

const usersDocument = graphql(
  `
    query Users($filter: UserFilter, $sort: UserSort, $offset: Int, $limit: Int) {
      users(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
        items {
          ...UserFields
        }
        totalCount
      }
    }
  `,
  [userFields],
);

const userDocument = graphql(
  `
    query User($id: ID!) {
      user(id: $id) {
        ...UserFields
      }
    }
  `,
  [userFields],
);

const inviteDocument = graphql(
  `
    mutation InviteUser($input: InviteUserInput!) {
      inviteUser(input: $input) {
        ...LinkFields
      }
    }
  `,
  [linkFields],
);

const linkDocument = graphql(
  `
    mutation CreatePasswordLink($userId: ID!) {
      createPasswordLink(userId: $userId) {
        ...LinkFields
      }
    }
  `,
  [linkFields],
);

const updateDocument = graphql(
  `
    mutation UpdateUser($input: UpdateUserInput!) {
      updateUser(input: $input) {
        ...UserFields
      }
    }
  `,
  [userFields],
);

const withdrawDocument = graphql(`
  mutation WithdrawInvitation($userId: ID!) {
    withdrawInvitation(userId: $userId)
  }
`);

export type User = ResultOf<typeof userFields>;
export type PasswordLink = ResultOf<typeof linkFields>;

/** The link that was just made, until its user's Details has shown it. The server never tells it again. */
export const newLink = new Store<PasswordLink | undefined>(undefined);

export async function listUsers(variables: VariablesOf<typeof usersDocument>): Promise<List<User>> {
  return (await request(usersDocument, variables)).users;
}

export function userQuery(id: string): EntityQuery<User> {
  return {
    queryKey: ['identity', 'user', id],
    queryFn: async () => (await request(userDocument, { id })).user,
  };
}

/** Their own and their groups', each once. */
export function heldRoles({ roles, groups }: User): User['roles'] {
  const all = [...roles, ...groups.flatMap((group) => group.roles)];
  return [...new Map(all.map((role) => [role.key, role])).values()];
}

export async function inviteUser(
  input: VariablesOf<typeof inviteDocument>['input'],
): Promise<{ id: string }> {
  const { inviteUser: link } = await request(inviteDocument, { input });
  newLink.set(link);
  return link.user;
}

export async function createPasswordLink(userId: string): Promise<void> {
  newLink.set((await request(linkDocument, { userId })).createPasswordLink);
}

export async function updateUser(
  input: VariablesOf<typeof updateDocument>['input'],
): Promise<User> {
  return (await request(updateDocument, { input })).updateUser;
}

export async function setDisabled({ id, revision }: User, isDisabled: boolean): Promise<void> {
  await changeIdentity(updateUser({ id, baseRevision: revision, isDisabled }));
}

export async function withdrawInvitation(userId: string): Promise<void> {
  await request(withdrawDocument, { userId });
}
