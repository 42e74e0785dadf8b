import type { Database } from '../../platform/database/connect';
import { definePlugin, type Plugin } from '../../platform/plugin';
import type { Role } from '../identity/roles';
import { withStoredParts } from '../identity/withStoredParts';
import { ensureSigningKey, publicKeysRoute } from './callerToken';
import { addServiceSchema } from './graphql';
import { migrations } from './migrations';
import { serviceRoutes } from './serviceRoutes';
import { manageServices, permissionToCall } from './services';

const services = definePlugin({
  name: 'services',
  migrations,
  topics: { services: manageServices },
  graphql: addServiceSchema,
  routes: [publicKeysRoute, ...serviceRoutes],
  prepare: ensureSigningKey,
  itemKinds: [{ kind: 'service', select: 'select id, name, false from services' }],
  auditPhrases: {
    'services.create': 'registered the service',
    'services.update': 'changed the service',
    'services.delete': 'deleted the service',
    'services.replace-key': 'replaced the key that signs for services',
  },
});

async function loadPermissions(db: Database): Promise<Partial<Plugin>> {
  const all = await db.selectFrom('services').selectAll().orderBy('key').execute();
  const toCall = all.map(({ key, name, roles }) => [
    permissionToCall(key),
    { title: `Use ${name}`, roles: roles as Role[] },
  ]);
  return {
    permissions: {
      [manageServices]: { title: 'Register services', roles: [] },
      ...Object.fromEntries(toCall),
    },
  };
}

export function createServices(): Plugin {
  return withStoredParts(services, loadPermissions);
}
