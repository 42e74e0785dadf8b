import { useQuery } from '@tanstack/react-query';
import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { EntityQuery, List, Option } from '@waystation/ui';

const userFields = graphql(`
  fragment UserFields on User {
    id
    username
    displayName
    roles {
      key
      title
    }
    isDisabled
    revision
    createdAt
  }
`);

const rolesDocument = graphql(`
  query Roles {
    roles {
      key
      title
      description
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

const createDocument = graphql(`
  mutation CreateUser($input: CreateUserInput!) {
    createUser(input: $input) {
      id
    }
  }
`);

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

const resetDocument = graphql(`
  mutation ResetPassword($username: String!) {
    resetPassword(username: $username)
  }
`);

export type User = ResultOf<typeof userFields>;

export function useRoleOptions(): Option[] {
  const { data } = useQuery({
    queryKey: ['roles'],
    queryFn: () => request(rolesDocument),
    staleTime: Infinity,
  });
  return (data?.roles ?? []).map(({ key, title, description }) => ({
    value: key,
    label: title,
    description,
  }));
}

export async function listUsers(variables: VariablesOf<typeof usersDocument>): Promise<List<User>> {
  return (await request(usersDocument, variables)).users;
}

export function userQuery(id: string): EntityQuery<User> {
  return {
    queryKey: ['users', id],
    queryFn: async () => (await request(userDocument, { id })).user,
  };
}

export async function createUser(
  input: VariablesOf<typeof createDocument>['input'],
): Promise<{ id: string }> {
  return (await request(createDocument, { input })).createUser;
}

export async function updateUser(
  input: VariablesOf<typeof updateDocument>['input'],
): Promise<User> {
  return (await request(updateDocument, { input })).updateUser;
}

export async function resetPassword(username: string): Promise<string> {
  return (await request(resetDocument, { username })).resetPassword;
}
