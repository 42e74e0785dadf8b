import { createSearchParams, generatePath } from 'react-router';

export const paths = {
  users: '/settings/users',
  inviteUser: '/settings/users/invite',
  user: '/settings/users/:userId',
  groups: '/settings/groups',
  createGroup: '/settings/groups/create',
  group: '/settings/groups/:groupId',
  roles: '/settings/roles',
  // No role's key has an underscore.
  createRole: '/settings/roles/_new',
  role: '/settings/roles/:roleKey',
  tokens: '/settings/tokens',
  plugins: '/settings/plugins',
  publishingTokens: '/settings/plugins/tokens',
  plugin: '/settings/plugins/:piletId',
  services: '/settings/services',
  createService: '/settings/services/create',
  service: '/settings/services/:serviceId',
  rules: '/settings/access-rules',
  checkAccess: '/settings/check-access',
  auditLog: '/settings/audit-log',
  account: '/settings/account',
} as const;

export const userPath = (userId: string): string => generatePath(paths.user, { userId });
export const groupPath = (groupId: string): string => generatePath(paths.group, { groupId });
export const pluginPath = (piletId: string): string => generatePath(paths.plugin, { piletId });
export const rolePath = (roleKey: string): string => generatePath(paths.role, { roleKey });
export const servicePath = (serviceId: string): string =>
  generatePath(paths.service, { serviceId });

export function withQuery(path: string, params: Record<string, string>): string {
  return `${path}?${createSearchParams(params)}`;
}
