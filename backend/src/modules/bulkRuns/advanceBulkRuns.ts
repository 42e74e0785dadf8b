import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { jsonb } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import { WaystationError } from '../../platform/errors';
import { queueJob, type Job } from '../../platform/jobs';
import { actingFor, type Requester } from '../identity/requester';
import type { BulkRun } from './bulkRuns';
import { findBulkTask, type BulkOutcome } from './bulkTask';

const chunkSize = 50;
const mostRefusalsKept = 100;

type Run = Pick<BulkRun, 'id' | 'task' | 'input'> & { requester: Requester };

/** Some items of a run, and how many come before them. */
interface Chunk {
  offset: number;
  ids: string[];
}

/** Does nothing when the run has been dismissed, or another worker has had this chunk. */
function settle(
  worker: Context,
  run: Run,
  { offset, ids }: Chunk,
  work: (context: Context) => Promise<BulkOutcome>,
): Promise<void> {
  return inTransaction(worker, async (context) => {
    const update = context.db.updateTable('bulkRuns').where('id', '=', run.id);
    const claimed = await update
      .set({ handledCount: offset + ids.length })
      .where('handledCount', '=', offset)
      .returning('refusedCount')
      .executeTakeFirst();
    if (!claimed) return;
    const { doneCount, refusals = [] } = await work(context);
    const kept = refusals.slice(0, Math.max(0, mostRefusalsKept - claimed.refusedCount));
    await update
      .set({
        skippedCount: sql`skipped_count + ${ids.length - doneCount - refusals.length}`,
        refusedCount: claimed.refusedCount + refusals.length,
        refusals: sql`refusals || ${jsonb(kept)}`,
      })
      .execute();
  });
}

/** A chunk that fails is taken again an item at a time, so that one refusal holds up no other. */
async function handle(worker: Context, run: Run, chunk: Chunk): Promise<void> {
  const { offset, ids } = chunk;
  try {
    await settle(worker, run, chunk, async (context) => {
      const task = findBulkTask(context, run.task);
      if (!task) throw new WaystationError('UNAVAILABLE', 'The plugin for this is switched off.');
      return task.run(await actingFor(context, run.requester), ids, run.input);
    });
  } catch (error) {
    if (ids.length > 1) {
      for (const [index, id] of ids.entries())
        await handle(worker, run, { offset: offset + index, ids: [id] });
      return;
    }
    const isRefusal = error instanceof WaystationError;
    if (!isRefusal) worker.log.error({ err: error }, 'A bulk run failed for an item');
    const message = isRefusal ? error.message : 'Something went wrong on the server.';
    const refusals = ids.map((id) => ({ id, message }));
    await settle(worker, run, chunk, async () => ({ doneCount: 0, refusals }));
  }
}

/** One chunk of each run, so that a long run holds up no short one. Every minute it finds what a killed worker has left. */
export const advanceBulkRuns: Job = {
  schedule: '* * * * *',
  async run(context) {
    const { db } = context;
    const runs = await db
      .selectFrom('bulkRuns')
      .select(['id', 'task', 'input', 'requester', 'handledCount as offset'])
      .select(sql<string[]>`item_ids[handled_count + 1 : handled_count + ${chunkSize}]`.as('ids'))
      .where(sql<boolean>`handled_count < cardinality(item_ids)`)
      .execute();
    for (const { offset, ids, ...run } of runs) await handle(context, run, { offset, ids });
    if (runs.length > 0) await queueJob(db, 'bulk-runs.advance', { key: 'bulk runs' });
    await db
      .deleteFrom('bulkRuns')
      .where('createdAt', '<', sql<Date>`now() - interval '7 days'`)
      .execute();
  },
};
