import { definePlugin } from '../../platform/plugin';
import { addAccountSchema, addGroupSchema, addUserSchema } from './graphql';
import { migrations } from './migrations';
import { allRoles } from './roles';
import { signInRoutes } from './signIn/signInRoutes';
import { forgetExpired } from './signIn/signIns';

export const identity = definePlugin({
  name: 'identity',
  migrations,
  permissions: {
    'portal.use': { title: 'Use the portal', roles: allRoles, byItem: true },
    'users.manage': { title: 'Manage users and groups', roles: [] },
  },
  routes: signInRoutes,
  jobs: { 'forget-expired': { schedule: '17 * * * *', run: forgetExpired } },
  graphql(builder) {
    addUserSchema(builder);
    addGroupSchema(builder);
    addAccountSchema(builder);
  },
});
