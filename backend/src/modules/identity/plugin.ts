import { definePlugin } from '../../platform/plugin';
import { exportRoute } from './auditLog/exportRoute';
import { addExplanationSchema, addRuleSchema } from './graphql/accessSchema';
import { addAccountSchema, addTokenSchema } from './graphql/accountSchema';
import { addAuditSchema } from './graphql/auditSchema';
import { addGroupSchema } from './graphql/groupSchema';
import { addRoleSchema } from './graphql/roleSchema';
import { addUserMutations, addUserQueries } from './graphql/userSchema';
import { migrations } from './migrations';
import { allRoles } from './roles';
import { openIdProvider, openIdShape } from './signIn/openIdConnect';
import { checkProviders } from './signIn/providers';
import { signInRoutes } from './signIn/signInRoutes';
import { forgetExpired } from './signIn/signIns';

export const identity = definePlugin({
  name: 'identity',
  migrations,
  configShape: openIdShape,
  permissions: {
    'portal.use': { title: 'Use the portal', roles: allRoles, byItem: true },
    'users.manage': { title: 'Manage users, groups and their tokens', roles: [] },
    'roles.manage': { title: 'Manage roles', roles: [] },
    'access.manage': { title: 'Manage access rules', roles: [], byItem: true },
    'audit.read': { title: 'Read the audit log', roles: [], byItem: true },
  },
  itemKinds: [
    { kind: 'user', select: 'select id, display_name, false from users' },
    { kind: 'group', select: 'select id, name, false from groups' },
  ],
  auditPhrases: {
    'identity.sign-in': 'signed in',
    'identity.sign-out': 'signed out',
    'identity.refuse-sign-in': 'failed to sign in',
    'identity.create-user': 'created the user',
    'identity.update-user': 'changed the user',
    'identity.invite': 'invited',
    'identity.withdraw-invitation': 'withdrew the invitation of',
    'identity.send-reset-link': 'asked for a password link for',
    'identity.set-password': 'set the password of',
    'identity.create-group': 'created the group',
    'identity.update-group': 'changed the group',
    'identity.delete-group': 'deleted the group',
    'identity.add-member': 'added a member to',
    'identity.remove-member': 'removed a member from',
    'identity.create-role': 'created the role',
    'identity.update-role': 'changed the role',
    'identity.delete-role': 'deleted the role',
    'identity.create-token': 'created the token',
    'identity.revoke-token': 'revoked the token',
    'access.set-rule': 'set an access rule on',
    'access.remove-rule': 'removed an access rule from',
    'audit.export': 'exported the audit log',
  },
  signInProviders: ({ openIdConnect = [] }) => openIdConnect.map(openIdProvider),
  prepare: checkProviders,
  routes: [...signInRoutes, exportRoute],
  jobs: { 'forget-expired': { schedule: '17 * * * *', run: forgetExpired } },
  graphql(builder) {
    addRoleSchema(builder);
    addUserQueries(builder);
    addUserMutations(builder);
    addGroupSchema(builder);
    addAccountSchema(builder);
    addTokenSchema(builder);
    addRuleSchema(builder);
    addExplanationSchema(builder);
    addAuditSchema(builder);
  },
});
