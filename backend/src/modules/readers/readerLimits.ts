import { sql } from 'kysely';
import { array, object, string } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { isAnyOf, isUuid, jsonb } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { requireAccess } from '../identity/access/checkAccess';

/** A limit has no draft, so changing one needs the right to change what visitors get. */
export const limitedKinds = {
  site: { table: 'sites', read: 'navigation.read', write: 'sites.manage' },
  node: { table: 'nodes', read: 'navigation.read', write: 'navigation.publish' },
  page: { table: 'pages', read: 'pages.read', write: 'pages.publish' },
  document: { table: 'documents', read: 'documents.read', write: 'documents.publish' },
} as const;

export type LimitedKind = keyof typeof limitedKinds;

export interface ReaderGroup {
  id: string;
  name: string;
}

export const maxReaderGroups = 200;

export async function loadGroups(db: Database, ids: readonly string[]): Promise<ReaderGroup[]> {
  return db
    .selectFrom('groups')
    .select(['id', 'name'])
    .where(isAnyOf('id', ids.filter(isUuid)))
    .orderBy('name')
    .execute();
}

/** Only items that have a limit. One whose groups have all been deleted is closed to everyone. */
export async function loadReaders(
  db: Database,
  itemIds: readonly string[],
): Promise<Map<string, ReaderGroup[]>> {
  const { rows } = await sql<{ itemId: string; groups: ReaderGroup[] }>`
    select item_id, (
      select coalesce(json_agg(json_build_object('id', id, 'name', name) order by name), '[]')
      from groups where id = any(group_ids)) as groups
    from reader_limits where ${isAnyOf('itemId', itemIds)}`.execute(db);
  return new Map(rows.map(({ itemId, groups }) => [itemId, groups]));
}

/** No groups take an item's limit away. */
export async function storeReaders(
  context: Context,
  kind: LimitedKind,
  limits: readonly { id: string; groups: readonly ReaderGroup[] }[],
): Promise<void> {
  if (limits.length === 0) return;
  const { db, changes } = context;
  await requireAccess(context, limitedKinds[kind].write, limits);
  const rows = limits.map(({ id, groups }) => ({ id, groups: groups.map((group) => group.id) }));
  await sql`
    with given as (select * from jsonb_to_recordset(${jsonb(rows)}) as given (id uuid, groups uuid[])),
    opened as (delete from reader_limits where item_id in (select id from given where groups = '{}'))
    insert into reader_limits select id, ${kind}::limited_kind, groups from given where groups <> '{}'
    on conflict (item_id) do update set group_ids = excluded.group_ids`.execute(db);
  await audit(
    context,
    limits.map(({ id, groups }) => ({
      action: 'readers.set',
      subjectId: id,
      details: { kind, readers: groups.map(({ name }) => name) },
    })),
  );
  await changes.announce(db, kind === 'site' || kind === 'node' ? 'sites' : 'pages');
}

interface ReadersInput {
  kind: LimitedKind;
  id: string;
  groupIds: readonly string[];
}

/** Applies to the live site at once. */
export const setReaders = defineOperation({
  permission: 'navigation.read',
  schema: object({
    groupIds: array(string()).max(maxReaderGroups, `Choose ${maxReaderGroups} groups at most.`),
  }),
  async run(context, { kind, id, groupIds }: ReadersInput) {
    const { db } = context;
    const { table, write } = limitedKinds[kind];
    await requireAccess(context, write, [{ id }]);
    const item =
      isUuid(id) &&
      (await db.selectFrom(table).select('id').where('id', '=', id).executeTakeFirst());
    if (!item) throw new WaystationError('NOT_FOUND', `This ${kind} does not exist any more.`);
    const groups = await loadGroups(db, groupIds);
    if (groups.length < new Set(groupIds).size)
      throw invalidField('groupIds', 'One of these groups has been deleted. Choose again.');
    await storeReaders(context, kind, [{ id: item.id, groups }]);
  },
});

/** A copy of something protected must not be open by oversight. */
export async function copyReaders({ db }: Context, fromId: string, toId: string): Promise<void> {
  await sql`insert into reader_limits
    select ${toId}, kind, group_ids from reader_limits where item_id = ${fromId}`.execute(db);
}
