import type { Database } from '../../platform/database/connect';
import { definePlugin, type Plugin } from '../../platform/plugin';
import type { PermissionDefinition } from '../identity/permissions';
import { readingRoles, type Role } from '../identity/roles';
import { withStoredParts } from '../identity/withStoredParts';
import { eraseTranslations } from '../localization/eraseTranslations';
import { permissionTo, type Collection } from './collection';
import { storeDeclarations } from './declareCollections';
import { addCollectionSchema } from './graphql';
import { migrations } from './migrations';
import { settleCollections } from './settleCollections';
import { restoreEntry } from './writeEntries';

const collections = definePlugin({
  name: 'collections',
  migrations,
  graphql: addCollectionSchema,
  onPiletPublished: (context, { name, version, manifest }) =>
    storeDeclarations(context, { name, version, collections: manifest.collections }),
  onPiletChanged: (context, { name }) => settleCollections(context, name),
  auditPhrases: {
    'collections.declare': 'changed the definition of the collection',
    'collections.create': 'created the entry',
    'collections.update': 'changed the entry',
    'collections.delete': 'deleted the entry',
    'collections.restore': 'restored the entry',
  },
});

const editingRoles: readonly Role[] = ['editor'];

function permissionsOf({ key, definition }: Collection): [string, PermissionDefinition][] {
  const { read = readingRoles, edit = editingRoles } = definition.roles as {
    read?: Role[];
    edit?: Role[];
  };
  const [toRead, toEdit] = [permissionTo('read', key), permissionTo('edit', key)];
  return [
    [toRead, { title: `${definition.title}: see entries`, roles: [...read, ...edit] }],
    [toEdit, { title: `${definition.title}: edit entries`, roles: edit, needs: [toRead] }],
  ];
}

/** Each collection is a type of its own to roles, the audit log and the recycle bin. */
async function loadParts(db: Database): Promise<Partial<Plugin>> {
  const all = await db.selectFrom('collections').selectAll().orderBy('key').execute();
  return {
    permissions: Object.fromEntries(all.flatMap(permissionsOf)),
    itemKinds: all.map(({ key }) => ({
      kind: key,
      // A key has only letters, digits and hyphens.
      select: `select id, title, false from collection_entries where collection = '${key}'`,
    })),
    recyclables: all.map(({ key, definition }) => ({
      type: key,
      title: definition.title,
      permission: permissionTo('edit', key),
      restore: restoreEntry,
      erase: (context, ids) => eraseTranslations(context, key, ids),
    })),
  };
}

export function createCollections(): Plugin {
  return withStoredParts(collections, loadParts);
}
