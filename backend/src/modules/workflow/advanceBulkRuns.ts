import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { jsonb } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import { WaystationError } from '../../platform/errors';
import { queueJob, type Job } from '../../platform/jobs';
import type { BulkRun, BulkStep } from './bulkRuns';
import { publishDirectly } from './clearance';
import { approveAll, rejectAll } from './deciding';
import { findSubjects } from './openSubjects';
import { publish, unpublish } from './publishing';
import { actingFor } from './requester';
import { loadStandings, readySnapshotOf, type Standing } from './standing';
import type { Commented } from './steps';
import { isApproved } from './submissions';
import { submitAll } from './submitting';

const chunkSize = 50;
const mostRefusalsKept = 100;

/** Takes a step for locked subjects, and says for how many there was something to do. */
type Step = (context: Context, standings: readonly Standing[], input: Commented) => Promise<number>;

const publishAll: Step = async (context, standings, input) => {
  const due = standings.filter((one) => one.hasChanges || !one.live || one.companions.length > 0);
  const snapshots = due.map((one) =>
    readySnapshotOf(one, { allowUnapproved: isApproved(one.submission) }),
  );
  if (due[0]) await publish(context, due[0].workflowType, snapshots, input);
  return due.length;
};

const steps: Record<BulkStep, Step> = {
  SUBMIT: submitAll,
  APPROVE: approveAll,
  REJECT: rejectAll,
  PUBLISH_DIRECTLY: publishAll,
  /** Even someone who may skip approval has to ask for that. */
  PUBLISH({ actor, ...context }, standings, input) {
    const can = (permission: string): boolean =>
      permission !== publishDirectly && actor.can(permission);
    return publishAll({ ...context, actor: { ...actor, can } }, standings, input);
  },
  async UNPUBLISH(context, standings) {
    const live = standings.filter((one) => one.live);
    if (live[0]) await unpublish(context, live[0].workflowType, live);
    return live.length;
  },
};

type Run = Pick<BulkRun, 'id' | 'subjectType' | 'locale' | 'step' | 'comment' | 'requester'>;

/** Some subjects of a run, and how many come before them. */
interface Chunk {
  offset: number;
  ids: string[];
}

/** False when the run has been dismissed, or another worker has had this chunk. */
async function claim({ db }: Context, { id }: Run, { offset, ids }: Chunk): Promise<boolean> {
  const claimed = await db
    .updateTable('bulkRuns')
    .set({ handledCount: offset + ids.length })
    .where('id', '=', id)
    .where('handledCount', '=', offset)
    .executeTakeFirst();
  return claimed.numUpdatedRows > 0n;
}

async function takeStep(worker: Context, run: Run, chunk: Chunk): Promise<void> {
  if (!(await claim(worker, run, chunk))) return;
  const context = await actingFor(worker, run.requester);
  const keys = chunk.ids.map((subjectId) => ({
    type: run.subjectType,
    subjectId,
    locale: run.locale,
  }));
  const subjects = await findSubjects(context, keys, { lock: true });
  const standings = await loadStandings(context, subjects, { lock: true });
  const doneCount = await steps[run.step as BulkStep](context, standings, run);
  await context.db
    .updateTable('bulkRuns')
    .set({ skippedCount: sql`skipped_count + ${chunk.ids.length - doneCount}` })
    .where('id', '=', run.id)
    .execute();
}

async function refuse(worker: Context, run: Run, chunk: Chunk, error: unknown): Promise<void> {
  if (!(await claim(worker, run, chunk))) return;
  const isRefusal = error instanceof WaystationError;
  if (!isRefusal) worker.log.error({ err: error }, 'A bulk step failed');
  const message = isRefusal ? error.message : 'Something went wrong on the server.';
  const refusal = jsonb([{ subjectId: chunk.ids[0], message }]);
  await worker.db
    .updateTable('bulkRuns')
    .set({
      refusedCount: sql`refused_count + 1`,
      refusals: sql`case when refused_count < ${mostRefusalsKept} then refusals || ${refusal} else refusals end`,
    })
    .where('id', '=', run.id)
    .execute();
}

/** A chunk that fails is taken again a subject at a time, so that one refusal holds up no other. */
async function handle(worker: Context, run: Run, chunk: Chunk): Promise<void> {
  try {
    await inTransaction(worker, (context) => takeStep(context, run, chunk));
  } catch (error) {
    if (chunk.ids.length === 1)
      return inTransaction(worker, (context) => refuse(context, run, chunk, error));
    for (const [index, id] of chunk.ids.entries())
      await handle(worker, run, { offset: chunk.offset + index, ids: [id] });
  }
}

/** One chunk of each run, so that a long run holds up no short one. Every minute it finds what a killed worker has left. */
export const advanceBulkRuns: Job = {
  schedule: '* * * * *',
  async run(context) {
    const { db } = context;
    const runs = await db
      .selectFrom('bulkRuns')
      .select([
        'id',
        'subjectType',
        'locale',
        'step',
        'comment',
        'requester',
        'handledCount as offset',
      ])
      .select(
        sql<string[]>`subject_ids[handled_count + 1 : handled_count + ${chunkSize}]`.as('ids'),
      )
      .where(sql<boolean>`handled_count < cardinality(subject_ids)`)
      .execute();
    for (const { offset, ids, ...run } of runs) await handle(context, run, { offset, ids });
    if (runs.length > 0) await queueJob(db, 'workflow.advance-bulk-runs', { key: 'bulk runs' });
    await db
      .deleteFrom('bulkRuns')
      .where('createdAt', '<', sql<Date>`now() - interval '7 days'`)
      .execute();
  },
};
