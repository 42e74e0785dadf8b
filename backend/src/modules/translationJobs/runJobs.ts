import { sql, type Selectable } from 'kysely';
import { reportActivity } from '../../platform/activity';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { jsonb } from '../../platform/database/expressions';
import { inTransaction, tryLock } from '../../platform/database/transactions';
import { describeFailure } from '../../platform/describeFailure';
import { queueJob, type Job } from '../../platform/jobs';
import { actingFor } from '../identity/requester';
import { notify } from '../notices/notify';
import { moduleJob, serializePages } from './moduleJob';
import { requireModule } from './translationModule';

export type StoredJob = Selectable<Tables['translationJobs']>;

type Step = Pick<StoredJob, 'state' | 'message' | 'memo' | 'failureCount'> & {
  waitSeconds: number;
};

const activeStates = ['STARTING', 'WAITING'] as const;

/** With the waits between them, that is about two hours. */
const mostFailures = 9;

async function takeStep(outside: Context, job: StoredJob): Promise<Step> {
  const context = await actingFor(outside, job.requester);
  const module = requireModule(context, job.module);
  const view = moduleJob(context, module, job);
  if (job.state === 'STARTING') {
    const message = await module.begin(context, view, await serializePages(context, job));
    return { state: 'WAITING', message, memo: job.memo, failureCount: 0, waitSeconds: 0 };
  }
  const { isDone, message, memo = job.memo, pollInSeconds = 60 } = await module.poll(context, view);
  return {
    state: isDone ? 'DONE' : 'WAITING',
    message,
    memo,
    failureCount: 0,
    waitSeconds: pollInSeconds,
  };
}

function afterFailure({ log }: Context, job: StoredJob, error: unknown): Step {
  const { code, message, details } = describeFailure(error, log);
  const failureCount = job.failureCount + 1;
  const isPassing = ['UNAVAILABLE', 'INTERNAL'].includes(code) && failureCount < mostFailures;
  return {
    memo: job.memo,
    failureCount,
    state: isPassing ? job.state : 'FAILED',
    message: isPassing ? `${message} It is tried again.` : message,
    waitSeconds: Math.max(Number(details.retryAfterSeconds) || 0, 15 * 2 ** failureCount),
  };
}

export async function queuePolling({ db }: Context, runAt?: Date): Promise<void> {
  await queueJob(db, 'translation-jobs.poll', { runAt });
}

async function tellRequester(
  context: Context,
  { id, state, message, requester }: StoredJob,
): Promise<void> {
  if (!requester.id || (state !== 'DONE' && state !== 'FAILED')) return;
  await notify(context, {
    userIds: [requester.id],
    text: `Translation job ${id} ${state === 'DONE' ? 'is back, and waits for review' : 'has failed'}.`,
    detail: message,
    link: { station: 'translation-job-details', segments: { jobId: String(id) } },
  });
}

/** Begins a job or polls it once, unless another process is at it. */
export function advanceJob(outside: Context, id: number): Promise<StoredJob | undefined> {
  return inTransaction(outside, async (context) => {
    const { db } = context;
    if (!(await tryLock(db, `translation job ${id}`))) return undefined;
    const isDue = sql<boolean>`id = ${id} and state in (${sql.join(activeStates)}) and due_at <= clock_timestamp()`;
    const job = await db.selectFrom('translationJobs').selectAll().where(isDue).executeTakeFirst();
    if (!job) return undefined;
    const { waitSeconds, memo, ...step } = await takeStep(outside, job).catch((error: unknown) =>
      afterFailure(outside, job, error),
    );
    // Someone may have cancelled or retried it meanwhile, which has the last word.
    const stored = await db
      .updateTable('translationJobs')
      .set({
        ...step,
        memo: jsonb(memo),
        dueAt: sql`clock_timestamp() + make_interval(secs => ${waitSeconds})`,
      })
      .$if(step.message !== job.message, (update) => update.set({ updatedAt: new Date() }))
      .where((row) => row.and({ id, state: job.state, dueAt: job.dueAt }))
      .returningAll()
      .executeTakeFirst();
    const hasEnded = stored && !activeStates.some((state) => state === stored.state);
    if (!hasEnded) await queuePolling(context, stored && new Date(stored.dueAt.getTime() + 1));
    if (!stored) return undefined;
    if (stored.state !== job.state || stored.message !== job.message)
      await reportActivity(context, { topic: 'translation-jobs', ids: [String(id)] });
    await tellRequester(context, stored);
    return stored;
  });
}

/** Each step queues the next. The schedule picks up after a process that died. */
export const pollJobs: Job = {
  schedule: '* * * * *',
  async run(context) {
    const due = await context.db
      .selectFrom('translationJobs')
      .select('id')
      .where('state', 'in', activeStates)
      .where('dueAt', '<=', sql<Date>`now()`)
      .orderBy('dueAt')
      .execute();
    for (const { id } of due) await advanceJob(context, id);
  },
};
