import { sql, type Selectable, type SelectQueryBuilder } from 'kysely';
import type { Context } from '../../../platform/context';
import type { Tables } from '../../../platform/database/connect';
import { isUuid } from '../../../platform/database/expressions';
import { invalidField } from '../../../platform/errors';
import { listSchema, readList, type ListInput } from '../../../platform/lists';
import { defineQuery } from '../../../platform/operations';
import { isAccessible } from '../access/isAccessible';
import { searchItems } from '../access/readRules';
import { describeEntries, nameReadableItems, phrasesOf } from './describeEntries';

export type StoredEntry = Selectable<Tables['auditEntries']>;

export interface AuditFilter {
  actorId?: string | null;
  action?: string | null;
  subjectId?: string | null;
  /** Instants in ISO 8601 form. `until` is the first one that is left out. */
  from?: string | null;
  until?: string | null;
}

export const auditSortKeys = { AT: sql`id` };

function requireInstant(text: string, field: string): Date {
  const date = new Date(/^\d{4}-\d\d-\d\d(T|$)/.test(text) ? text : NaN);
  if (Number.isNaN(date.getTime()))
    throw invalidField(field, `${field} must look like 2026-01-31T09:00:00Z.`);
  return date;
}

export function selectEntries(
  context: Context,
  { actorId, action, subjectId, from, until }: AuditFilter,
): SelectQueryBuilder<Tables, 'auditEntries', StoredEntry> {
  let entries = context.db
    .selectFrom('auditEntries')
    .selectAll()
    .where(isAccessible(context, 'audit.read', 'subjectId', { isText: true }));
  if (actorId)
    entries = entries.where(isUuid(actorId) ? sql<boolean>`actor_id = ${actorId}` : sql.lit(false));
  if (action) entries = entries.where('action', '=', action);
  if (subjectId) entries = entries.where('subjectId', '=', subjectId);
  if (from) entries = entries.where('at', '>=', requireInstant(from, 'from'));
  if (until) entries = entries.where('at', '<', requireInstant(until, 'until'));
  return entries;
}

export const listAuditEntries = defineQuery({
  permission: 'audit.read',
  schema: listSchema,
  async run(context, { filter, sort, ...page }: ListInput<AuditFilter, 'AT'>) {
    const { items, totalCount } = await readList(selectEntries(context, filter ?? {}), {
      ...page,
      order: [auditSortKeys.AT],
      direction: sort?.direction ?? 'DESC',
    });
    return { items: await describeEntries(context, items), totalCount };
  },
});

/** The actions that the log has entries for. It hops along the index, one step for each. */
export const listAuditActions = defineQuery({
  permission: 'audit.read',
  async run({ db, plugins }): Promise<{ action: string; phrase: string }[]> {
    const { rows } = await sql<{ action: string }>`
      with recursive actions (action) as (
        select min(action) from audit_entries
        union all
        select (select min(action) from audit_entries where action > actions.action)
        from actions where action is not null
      )
      select action from actions where action is not null`.execute(db);
    const phraseOf = phrasesOf(plugins);
    return rows.map(({ action }) => ({ action, phrase: phraseOf(action) }));
  },
});

/** By words of their names, or by id. */
export const searchAuditSubjects = defineQuery({
  permission: 'audit.read',
  schema: listSchema,
  run: async (context, { filter: { search } }: { filter: { search: string } }) =>
    isUuid(search)
      ? [...(await nameReadableItems(context, [search])).values()]
      : searchItems(context, search),
});
