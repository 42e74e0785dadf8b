import { queryOptions, useQuery } from '@tanstack/react-query';
import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { EntityQuery, Option } from '@waystation/ui';
import { changeIdentity } from '../changeIdentity';

const roleFields = graphql(`
  fragment RoleFields on Role {
    key
    title
    description
    permissions
    isBuiltIn
    revision
  }
`);

const rolesDocument = graphql(
  `
    query Roles {
      roles {
        ...RoleFields
      }
    }
  `,
  [roleFields],
);

const permissionsDocument = graphql(`
  query Permissions {
    permissions {
      key
      title
      byItem
      byLocale
      needs
    }
  }
`);

const createDocument = graphql(`
  mutation CreateRole($input: CreateRoleInput!) {
    createRole(input: $input) {
      key
    }
  }
`);

const updateDocument = graphql(
  `
    mutation UpdateRole($input: UpdateRoleInput!) {
      updateRole(input: $input) {
        ...RoleFields
      }
    }
  `,
  [roleFields],
);

const deleteDocument = graphql(`
  mutation DeleteRole($key: String!) {
    deleteRole(key: $key)
  }
`);

export type Role = ResultOf<typeof roleFields>;
export type Permission = ResultOf<typeof permissionsDocument>['permissions'][number];

export async function listRoles(): Promise<Role[]> {
  return (await request(rolesDocument)).roles;
}

export const rolesQuery = queryOptions({ queryKey: ['identity', 'roles'], queryFn: listRoles });

export function roleQuery(key: string): EntityQuery<Role> {
  return {
    queryKey: ['identity', 'role', key],
    queryFn: async () => (await listRoles()).find((role) => role.key === key) ?? null,
  };
}

/** They change only with the server's plugins. The one that comes with every role is left out. */
export const permissionsQuery = queryOptions({
  queryKey: ['permissions'],
  queryFn: async () =>
    (await request(permissionsDocument)).permissions.filter(({ key }) => key !== 'portal.use'),
  staleTime: Infinity,
});

export function roleOption({ key, title, description }: Role): Option {
  return { value: key, label: title, description };
}

export function useRoleOptions(): Option[] {
  const { data: roles = [] } = useQuery(rolesQuery);
  return roles.map(roleOption);
}

export function titlesOf(roles: readonly { title: string }[]): string {
  return roles.map(({ title }) => title).join(', ');
}

export async function createRole(
  input: VariablesOf<typeof createDocument>['input'],
): Promise<{ key: string }> {
  return (await changeIdentity(request(createDocument, { input }))).createRole;
}

export async function updateRole(
  input: VariablesOf<typeof updateDocument>['input'],
): Promise<Role> {
  return (await request(updateDocument, { input })).updateRole;
}

export async function deleteRole(key: string): Promise<void> {
  await request(deleteDocument, { key });
}
