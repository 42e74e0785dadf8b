import {
  lazyStation,
  queryClient,
  routeTo,
  type DetailsPanelProps,
  type PiletApi,
} from '@waystation/portal';
import {
  CircleUser,
  Contact,
  KeyRound,
  LockKeyhole,
  Puzzle,
  ScrollText,
  Server,
  ShieldQuestion,
  UserCog,
  Users,
} from 'lucide-react';
import { lazy, Suspense, type FunctionComponent, type ReactNode } from 'react';
import { groupQuery, listGroups } from './groups/groupsApi';
import { groupPath, paths, userPath } from './paths';
import { piletQuery } from './plugins/pluginsApi';
import { roleQuery } from './roles/rolesApi';
import { serviceQuery } from './services/servicesApi';
import type * as Stations from './stations';
import { listUsers, userQuery } from './users/usersApi';

type StationName = Exclude<keyof typeof Stations, 'AccessPanel'>;

/** Most people never open these, so they come in a file of their own. */
function station(name: StationName): FunctionComponent {
  return lazyStation(async () => (await import('./stations'))[name]);
}

const LazyPanel = lazy(async () => ({ default: (await import('./stations')).AccessPanel }));

function AccessPanel(props: DetailsPanelProps): ReactNode {
  return (
    <Suspense>
      <LazyPanel {...props} />
    </Suspense>
  );
}

const settings = [
  {
    name: 'users',
    label: 'Users',
    icon: <Contact />,
    station: 'UsersExplorer',
    permission: 'users.manage',
    description: 'Invite people, and give them roles.',
  },
  {
    name: 'groups',
    label: 'Groups',
    icon: <Users />,
    station: 'GroupsExplorer',
    permission: 'users.manage',
    description: 'Give rights to a team at once.',
  },
  {
    name: 'roles',
    label: 'Roles',
    icon: <UserCog />,
    station: 'RolesExplorer',
    permission: 'roles.manage',
    description: 'What each may do, and your own.',
  },
  {
    name: 'tokens',
    label: 'API tokens',
    icon: <KeyRound />,
    station: 'TokensExplorer',
    permission: 'users.manage',
    description: 'See and revoke everyone’s tokens.',
  },
  {
    name: 'services',
    label: 'Services',
    icon: <Server />,
    station: 'ServicesExplorer',
    permission: 'services.manage',
    description: 'Let pilets reach their teams’ backends.',
  },
  {
    name: 'rules',
    label: 'Access rules',
    icon: <LockKeyhole />,
    station: 'RulesExplorer',
    permission: 'access.manage',
    description: 'Where rights differ from people’s roles.',
  },
  {
    name: 'checkAccess',
    label: 'Check access',
    icon: <ShieldQuestion />,
    station: 'CheckAccess',
    permission: 'access.manage',
    description: 'Why someone can or cannot do something.',
  },
  {
    name: 'auditLog',
    label: 'Audit log',
    icon: <ScrollText />,
    station: 'AuditLog',
    permission: 'audit.read',
    description: 'Every change and every sign-in.',
  },
  {
    name: 'plugins',
    label: 'Plugins',
    icon: <Puzzle />,
    station: 'PluginsExplorer',
    permission: 'pilets.read',
    description: 'Release, roll back and configure pilets.',
  },
  {
    name: 'account',
    label: 'Account',
    icon: <CircleUser />,
    station: 'Account',
    permission: 'portal.use',
    description: 'Your password, address and API tokens.',
  },
] as const;

function setUpPeople(app: PiletApi): void {
  const permissions = ['users.manage'];
  app.registerPage(paths.inviteUser, station('UserInvite'), { breadcrumb: 'Invite', permissions });
  app.registerPage(paths.user, station('UserDetails'), {
    breadcrumb: async ({ userId = '' }) =>
      (await queryClient.ensureQueryData(userQuery(userId)))?.displayName ?? 'User',
    permissions,
  });
  app.registerPage(paths.createGroup, station('GroupCreate'), {
    breadcrumb: 'New group',
    permissions,
  });
  app.registerPage(paths.group, station('GroupDetails'), {
    breadcrumb: async ({ groupId = '' }) =>
      (await queryClient.ensureQueryData(groupQuery(groupId)))?.name ?? 'Group',
    permissions,
  });
  app.setRouteResolver('user-details', routeTo(paths.user));
  app.setRouteResolver('groups', () => paths.groups);
  app.setRouteResolver('group-details', routeTo(paths.group));

  app.registerSearchProvider({
    name: 'users',
    label: 'Users',
    icon: <Contact />,
    permissions,
    async search(search, { limit }) {
      const { items } = await listUsers({ filter: { search }, limit });
      return items.map(({ id, displayName, username }) => ({
        label: displayName,
        description: username,
        path: userPath(id),
      }));
    },
  });
  app.registerSearchProvider({
    name: 'groups',
    label: 'Groups',
    icon: <Users />,
    permissions,
    async search(search, { limit }) {
      const { items } = await listGroups({ filter: { search }, limit });
      return items.map(({ id, name }) => ({ label: name, path: groupPath(id) }));
    },
  });
}

function setUpRoles(app: PiletApi): void {
  const permissions = ['roles.manage'];
  app.registerPage(paths.createRole, station('RoleCreate'), {
    breadcrumb: 'New role',
    permissions,
  });
  app.registerPage(paths.role, station('RoleDetails'), {
    breadcrumb: async ({ roleKey = '' }) =>
      (await queryClient.ensureQueryData(roleQuery(roleKey)))?.title ?? 'Role',
    permissions,
  });
}

function setUpPlugins(app: PiletApi): void {
  app.registerPage(paths.publishingTokens, station('PublishingTokens'), {
    breadcrumb: 'Publishing tokens',
    permissions: ['pilets.publish'],
  });
  app.registerPage(paths.plugin, station('PluginDetails'), {
    breadcrumb: async ({ piletId = '' }) =>
      (await queryClient.ensureQueryData(piletQuery(piletId)))?.name ?? 'Plugin',
    permissions: ['pilets.read'],
  });
  app.setRouteResolver('pilet-details', routeTo(paths.plugin));
}

function setUpServices(app: PiletApi): void {
  const permissions = ['services.manage'];
  app.registerPage(paths.createService, station('ServiceCreate'), {
    breadcrumb: 'New service',
    permissions,
  });
  app.registerPage(paths.service, station('ServiceDetails'), {
    breadcrumb: async ({ serviceId = '' }) =>
      (await queryClient.ensureQueryData(serviceQuery(serviceId)))?.name ?? 'Service',
    permissions,
  });
  app.setRouteResolver('service-details', routeTo(paths.service));
}

export function setup(app: PiletApi): void {
  for (const [index, { station: stationName, permission, ...tile }] of settings.entries()) {
    const path = paths[tile.name];
    app.registerPage(path, station(stationName), {
      breadcrumb: tile.label,
      permissions: [permission],
    });
    app.registerTile({ ...tile, path, kind: 'settings', order: 200 + index });
  }
  setUpPeople(app);
  setUpRoles(app);
  setUpPlugins(app);
  setUpServices(app);
  app.setRouteResolver('account', () => paths.account);
  app.registerDetailsPanel({
    name: 'access',
    entityTypes: ['site', 'node', 'page', 'document'],
    permissions: ['access.manage'],
    order: 200,
    Component: AccessPanel,
  });
}
