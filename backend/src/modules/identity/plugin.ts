import { definePlugin } from '../../platform/plugin';
import { addAccountSchema, addUserSchema } from './graphql';
import { migrations } from './migrations';
import { allRoles } from './roles';
import { signInRoutes } from './signInRoutes';
import { forgetExpiredSignIns } from './signIns';

export const identity = definePlugin({
  name: 'identity',
  migrations,
  permissions: { 'portal.use': allRoles, 'users.manage': [] },
  routes: signInRoutes,
  jobs: { 'forget-expired': { schedule: '17 * * * *', run: forgetExpiredSignIns } },
  graphql(builder) {
    addUserSchema(builder);
    addAccountSchema(builder);
  },
});
