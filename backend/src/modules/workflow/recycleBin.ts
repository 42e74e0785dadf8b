import { sql, type Expression, type Selectable, type SqlBool } from 'kysely';
import { reportActivity } from '../../platform/activity';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import {
  batches,
  containsWords,
  fromExcluded,
  isAnyOf,
  jsonb,
} from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { isSelected, listSchema, readList, selectionSchema } from '../../platform/lists';
import type { ListInput, Selection } from '../../platform/lists';
import { quoted } from '../../platform/messages';
import { defineOperation, defineQuery } from '../../platform/operations';
import { isAccessible } from '../identity/access/isAccessible';
import { requireNotCheckedOut } from './exclusiveEditing';

const recycle = 'workflow.recycle';

/** The id is the bin's own, since not everyone who uses it may know of all that is in it. */
export const binChanged = { topic: 'recycle-bin', ids: ['recycle-bin'] };

export type DeletedItem = Selectable<Tables['deletedItems']>;

/** A kind of thing that comes back from the recycle bin. */
export interface Recyclable {
  /** The portal links to the station `${type}-details`. */
  type: string;
  /** What people call one. */
  title: string;
  /** To see one in the bin, and to restore it. */
  permission: string;
  /** Brings one back under `item.name`, which may be a new one. Throws `nameTaken` if it is not free. */
  restore(context: Context, item: DeletedItem): Promise<void>;
  /** When they are deleted for good, removes all that was kept besides `remains` and their versions. */
  erase?(context: Context, ids: readonly string[]): Promise<void>;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /**
     * @example
     * recyclables: [{ type: 'term', title: 'Term', permission: 'glossary.edit', restore: reinsertTerm }]
     */
    recyclables?: readonly Recyclable[];
  }
}

export function recyclablesOf({ plugins }: Context): Recyclable[] {
  return plugins.flatMap(({ recyclables = [] }) => recyclables);
}

/** The portal then asks for another name, and offers `freeName`. */
export function nameTaken(name: string, freeName: string): WaystationError {
  const message = `The name ${quoted(name)} is in use again. Choose another.`;
  return new WaystationError('NAME_TAKEN', message, { fields: { name: message }, freeName });
}

export interface Deletion extends Pick<DeletedItem, 'id' | 'title'> {
  name?: string;
  /** Any JSON that `restore` will need, such as a row that is really gone. */
  remains?: unknown;
}

/**
 * For whatever deletes things, in its transaction. Their submissions, schedules and check-outs end.
 *
 * @example await moveToBin(context, 'term', [{ id: term.id, title: term.text, remains: term }]);
 */
export async function moveToBin(
  context: Context,
  type: string,
  deletions: readonly Deletion[],
): Promise<void> {
  const { db, actor } = context;
  const ids = deletions.map(({ id }) => id);
  await requireNotCheckedOut(
    context,
    ids.map((subjectId) => ({ subjectId })),
  );
  const isOfThem = isAnyOf('subjectId', ids);
  await db.deleteFrom('checkOuts').where(isOfThem).execute();
  await db.deleteFrom('schedules').where(isOfThem).execute();
  await db.updateTable('submissions').set({ isOpen: false }).where(isOfThem).execute();
  const rows = deletions.map(({ id, title, name, remains = null }) => ({
    ...{ id, type, title, name },
    remains: jsonb(remains),
    deletedBy: actor.name,
  }));
  const updates = fromExcluded(['title', 'name', 'remains', 'deletedBy', 'deletedAt']);
  for (const batch of batches(rows)) {
    await db
      .insertInto('deletedItems')
      .values(batch)
      .onConflict((conflict) => conflict.column('id').doUpdateSet(updates))
      .execute();
  }
  await reportActivity(context, binChanged);
}

export interface BinFilter {
  search?: string | null;
  type?: string | null;
}

export const binSortKeys = { TITLE: sql`lower(title)`, DELETED_AT: sql`deleted_at` };

export function matches({ search, type }: BinFilter): Expression<SqlBool> {
  return sql`${containsWords(['title', 'name'], search ?? '')} and type = coalesce(${type ?? null}, type)`;
}

export function isRestorable(context: Context): Expression<SqlBool> {
  const ofEachType = recyclablesOf(context).map(
    ({ type, permission }) => sql`(type = ${type} and ${isAccessible(context, permission, 'id')})`,
  );
  return sql`(${sql.join(ofEachType, sql` or `)})`;
}

/** Only what the caller could restore. */
export const listDeletedItems = defineQuery({
  permission: recycle,
  schema: listSchema,
  run: (context, { filter, sort, ...page }: ListInput<BinFilter, keyof typeof binSortKeys>) =>
    readList(
      context.db
        .selectFrom('deletedItems')
        .select(['id', 'type', 'title', 'name', 'deletedBy', 'deletedAt'])
        .where(isRestorable(context))
        .where(matches(filter ?? {})),
      {
        ...page,
        order: [binSortKeys[sort?.by ?? 'DELETED_AT'], sql`id`],
        direction: sort?.direction ?? 'DESC',
      },
    ),
});

export const listRecyclables = defineQuery({
  permission: recycle,
  run: async (context) => recyclablesOf(context).filter((one) => context.actor.can(one.permission)),
});

export const restoreDeletedItem = defineOperation({
  permission: recycle,
  async run(context, { id, name }: { id: string; name?: string | null }) {
    const item = await context.db
      .deleteFrom('deletedItems')
      .where(isSelected('id', { ids: [id] }, matches))
      .where(isRestorable(context))
      .returningAll()
      .executeTakeFirst();
    const recyclable = recyclablesOf(context).find(({ type }) => type === item?.type);
    if (!item || !recyclable)
      throw new WaystationError(
        'NOT_FOUND',
        'This is not in the recycle bin. It may have been restored.',
      );
    await recyclable.restore(context, { ...item, name: name ?? item.name });
    const details = { type: item.type, title: item.title };
    await audit(context, { action: 'workflow.restore-deleted', subjectId: item.id, details });
    await reportActivity(context, binChanged);
  },
});

export interface BinReport {
  restoredCount: number;
  /** Those that stay in the bin. */
  refusals: { title: string; message: string }[];
}

const mostRestoredAtOnce = 1000;

/** The last deleted comes back first, so that a parent is there for its child. One refusal holds up no other. */
export const restoreDeletedItems = defineQuery({
  permission: recycle,
  schema: selectionSchema,
  async run(context, selection: Selection<BinFilter>): Promise<BinReport> {
    const items = await context.db
      .selectFrom('deletedItems')
      .select(['id', 'title'])
      .where(isSelected('id', selection, matches))
      .where(isRestorable(context))
      .orderBy('deletedAt', 'desc')
      .limit(mostRestoredAtOnce + 1)
      .execute();
    if (items.length > mostRestoredAtOnce)
      throw new WaystationError(
        'TOO_LARGE',
        'Restore at most 1,000 at a time. A search narrows the list.',
      );
    const refusals: BinReport['refusals'] = [];
    for (const { id, title } of items) {
      await restoreDeletedItem(context, { id }).catch((error: unknown) => {
        if (!(error instanceof WaystationError)) throw error;
        refusals.push({ title, message: error.message });
      });
    }
    return { restoredCount: items.length - refusals.length, refusals };
  },
});
