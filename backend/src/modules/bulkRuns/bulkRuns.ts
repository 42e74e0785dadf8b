import { sql, type RawBuilder, type Selectable } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { isUuid, jsonb } from '../../platform/database/expressions';
import { queueJob } from '../../platform/jobs';
import { defineOperation, defineQuery } from '../../platform/operations';
import { usePortal } from '../identity/permissions';
import { requesterOf } from '../identity/requester';
import type { BulkTask, BulkWords } from './bulkTask';

export type BulkRun = Omit<
  Selectable<Tables['bulkRuns']>,
  'type' | 'itemIds' | 'requester' | 'createdAt'
> & { totalCount: number };

interface NewBulkRun<Input> extends BulkWords {
  /** What the items are. An Explorer shows the runs of its type. */
  type: string;
  itemIds: readonly string[];
  /** Stored as JSON. */
  input: Input;
}

const runColumns = [
  'id',
  'task',
  'input',
  'doing',
  'done',
  'handledCount',
  'skippedCount',
  'refusedCount',
  'refusals',
  sql<number>`cardinality(item_ids)`.as('totalCount'),
] as const;

/** The caller has checked the permission, and chosen items that the person may see. */
export async function startBulkRun<Input>(
  context: Context,
  { name: task }: BulkTask<Input>,
  { input, itemIds, ...named }: NewBulkRun<Input>,
): Promise<BulkRun> {
  // The new report takes the place of those that have nothing left to say.
  await context.db
    .deleteFrom('bulkRuns')
    .where('type', '=', named.type)
    .where(isOwn(context))
    .where(sql<boolean>`handled_count = cardinality(item_ids) and refused_count = 0`)
    .execute();
  const requester = jsonb(requesterOf(context));
  const run = await context.db
    .insertInto('bulkRuns')
    .values({ ...named, task, requester, input: jsonb(input), itemIds: [...itemIds] })
    .returning(runColumns)
    .executeTakeFirstOrThrow();
  await queueJob(context.db, 'bulk-runs.advance');
  const details = { type: named.type, action: named.doing, count: run.totalCount };
  await audit(context, { action: 'bulk-runs.start', subjectId: run.id, details });
  return run;
}

function isOwn({ actor }: Context): RawBuilder<boolean> {
  return sql<boolean>`requester ->> 'id' is not distinct from ${actor.id}`;
}

/** The caller's own, until they are dismissed, or a later run replaces one that refused nothing. */
export const listBulkRuns = defineQuery({
  permission: usePortal,
  run: (context, type: string): Promise<BulkRun[]> =>
    context.db
      .selectFrom('bulkRuns')
      .select(runColumns)
      .where('type', '=', type)
      .where(isOwn(context))
      .orderBy('createdAt')
      .execute(),
});

/** Stops one that is under way. What it has done stays done. */
export const dismissBulkRun = defineOperation({
  permission: usePortal,
  async run(context, id: string) {
    if (!isUuid(id)) return;
    await context.db.deleteFrom('bulkRuns').where('id', '=', id).where(isOwn(context)).execute();
  },
});
