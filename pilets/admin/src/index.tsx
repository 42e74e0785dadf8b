import { queryClient, routeTo, type PiletApi } from '@waystation/portal';
import { CircleUser, Users } from 'lucide-react';
import { Account } from './Account';
import { paths, userPath } from './paths';
import { UserCreate } from './UserCreate';
import { UserDetails } from './UserDetails';
import { listUsers, userQuery } from './usersApi';
import { UsersExplorer } from './UsersExplorer';

export function setup(app: PiletApi): void {
  const permissions = ['users.manage'];
  const users = { name: 'users', path: paths.users, label: 'Users', icon: <Users /> };

  app.registerPage(paths.users, UsersExplorer, { breadcrumb: 'Users', permissions });
  app.registerPage(paths.createUser, UserCreate, { breadcrumb: 'New user', permissions });
  app.registerPage(paths.user, UserDetails, {
    breadcrumb: async ({ userId = '' }) =>
      (await queryClient.ensureQueryData(userQuery(userId)))?.displayName ?? 'User',
    permissions,
  });
  app.registerTile({ ...users, kind: 'settings', description: 'Add people, and give them roles.' });
  app.registerSearchProvider({
    ...users,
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
  app.setRouteResolver('user-details', routeTo(paths.user));

  app.registerPage(paths.account, Account, { breadcrumb: 'Account', permissions: ['portal.use'] });
  app.registerTile({
    name: 'account',
    path: paths.account,
    label: 'Account',
    icon: <CircleUser />,
    kind: 'settings',
    description: 'Your password and API tokens.',
  });
  app.setRouteResolver('account', () => paths.account);
}
