// How relations are stored. The callers have checked the permissions.
import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import type { RelationType } from './relationTypes';

/** A page in one locale. */
export interface Member {
  pageId: string;
  locale: string;
}

async function lockType(db: Database, { key }: RelationType): Promise<void> {
  await db
    .selectFrom('relationTypes')
    .select('key')
    .where('key', '=', key)
    .forNoKeyUpdate()
    .execute();
}

async function groupsOf(
  db: Database,
  { key }: RelationType,
  { pageId, locale }: Member,
): Promise<string[]> {
  const rows = await db
    .selectFrom('relationMembers')
    .select('groupId')
    .where((row) => row.and({ type: key, pageId, locale }))
    .execute();
  return rows.map(({ groupId }) => groupId);
}

/** Makes a pair, or merges the circles of both. */
export async function join(
  db: Database,
  type: RelationType,
  one: Member,
  other: Member,
): Promise<void> {
  await lockType(db, type);
  const [own, others] = [await groupsOf(db, type, one), await groupsOf(db, type, other)];
  if (own.some((id) => others.includes(id))) return;
  const [groupId = randomUUID(), merged] = type.isCircle ? [...own, ...others] : [];
  if (merged)
    await db
      .updateTable('relationMembers')
      .set({ groupId })
      .where('groupId', '=', merged)
      .execute();
  await db
    .insertInto('relationMembers')
    .values([one, other].map(({ pageId, locale }) => ({ groupId, type: type.key, pageId, locale })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Takes `leaving` out of the pair or the circle that it shares with `staying`. The rest of a circle stays joined. */
export async function part(
  db: Database,
  type: RelationType,
  staying: Member,
  leaving: Member,
): Promise<void> {
  await lockType(db, type);
  const own = await groupsOf(db, type, staying);
  const shared = (await groupsOf(db, type, leaving)).filter((id) => own.includes(id));
  const members = db.deleteFrom('relationMembers').where(isAnyOf('groupId', shared));
  await members
    .where((row) => row.and({ pageId: leaving.pageId, locale: leaving.locale }))
    .execute();
  await members
    .where(
      sql<boolean>`(select count(*) from relation_members as all_members where all_members.group_id = relation_members.group_id) = 1`,
    )
    .execute();
}
