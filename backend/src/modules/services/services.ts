import { sql, type Selectable } from 'kysely';
import { array, object, string } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation, defineQuery } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { allRoles } from '../identity/roles';
import { announceStoredParts } from '../identity/withStoredParts';
import { nameSchema } from '../identity/schemas';

export type Service = Selectable<Tables['services']>;

type ServiceValues = Pick<Service, 'name' | 'url' | 'roles'>;

export const manageServices = 'services.manage';

export function permissionToCall(key: string): string {
  return `services.${key}.call`;
}

function isBaseAddress(text?: string): boolean {
  if (text === undefined) return true;
  const { protocol = '', username, password, search, hash } = URL.parse(text) ?? {};
  return /^https?:$/.test(protocol) && !username && !password && !search && !hash;
}

const schema = object({
  key: string().matches(
    /^(?=.{1,50}$)[a-z][a-z0-9]*(-[a-z0-9]+)*$/,
    'A key has up to 50 lower-case letters, digits and hyphens, and starts with a letter.',
  ),
  name: nameSchema,
  url: string()
    .max(2000, 'An address has at most 2,000 characters.')
    .test(
      'base',
      'Enter an address that starts with https:// or http://, with no password or query.',
      isBaseAddress,
    ),
  roles: array(string().oneOf(allRoles, 'A role is one of ${values}.')),
});

export const listServices = defineQuery({
  permission: manageServices,
  run: ({ db }): Promise<Service[]> =>
    db
      .selectFrom('services')
      .selectAll()
      .orderBy(sql`lower(name)`)
      .orderBy('key')
      .execute(),
});

export const findService = defineQuery({
  permission: manageServices,
  run: ({ db }, id: string): Promise<Service | undefined> =>
    db
      .selectFrom('services')
      .selectAll()
      .where(isAnyOf('id', [id].filter(isUuid)))
      .$if(db.isTransaction, (query) => query.forUpdate())
      .executeTakeFirst(),
});

async function lockService(context: Context, id: string): Promise<Service> {
  const service = await findService(context, id);
  if (service) return service;
  throw new WaystationError('NOT_FOUND', 'This service does not exist. It may have been deleted.');
}

async function record(
  context: Context,
  verb: string,
  id: string,
  details: Partial<Service>,
): Promise<void> {
  await audit(context, { action: `services.${verb}`, subjectId: id, details });
  await announceStoredParts(context);
}

export const createService = defineOperation({
  permission: manageServices,
  schema,
  async run(context, values: ServiceValues & { key: string }): Promise<Service> {
    const service = await context.db
      .insertInto('services')
      .values(values)
      .onConflict((conflict) => conflict.doNothing())
      .returningAll()
      .executeTakeFirst();
    if (!service) throw invalidField('key', `There is a service ${quoted(values.key)} already.`);
    await record(context, 'create', service.id, values);
    return service;
  },
});

export const updateService = defineOperation({
  permission: manageServices,
  schema,
  async run(
    context,
    { id, baseRevision, ...edits }: Partial<ServiceValues> & { id: string; baseRevision: number },
  ): Promise<Service> {
    const current = await lockService(context, id);
    const changes = mergeEdits(current, edits, baseRevision);
    if (Object.keys(changes).length === 0) return current;
    await record(context, 'update', current.id, changes);
    return context.db
      .updateTable('services')
      .set(changes)
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow();
  },
});

export const deleteService = defineOperation({
  permission: manageServices,
  async run(context, id: string) {
    const { db } = context;
    const { key, name } = await lockService(context, id);
    await db.deleteFrom('services').where('id', '=', id).execute();
    // Or the next service with this key would be open to them.
    await db
      .updateTable('customRoles')
      .set({ permissions: sql`array_remove(permissions, ${permissionToCall(key)})` })
      .execute();
    await record(context, 'delete', id, { name });
  },
});
