import { sql } from 'kysely';
import { systemActor, type Context } from '../../platform/context';
import { inTransaction, takeLock } from '../../platform/database/transactions';
import { WaystationError } from '../../platform/errors';
import type { Job } from '../../platform/jobs';
import { usersWhoMay } from '../identity/access/usersWhoMay';
import { notify } from '../notices/notify';
import { auditStep } from './auditStep';
import { findSubjects, nameOf, requireSubject } from './openSubjects';
import { publishVersion, unpublish } from './publishing';
import { actingFor } from '../identity/requester';
import type { Schedule } from './schedules';
import { itemOf } from './subject';
import { loadVersions } from './versions';
import { workflowTypeOf } from './workflowType';

/** For a failure that is no refusal, and so may pass. */
const maxAttempts = 3;

/** The row goes in the transaction that does its work, which is why that is done just once. */
async function carryOut(worker: Context, schedule: Schedule): Promise<void> {
  const { db } = worker;
  const context = await actingFor(worker, schedule.requester);
  const key = { ...schedule, type: schedule.subjectType };
  const subject = await requireSubject(context, key, { lock: true });
  const taken = await db.deleteFrom('schedules').where('id', '=', schedule.id).executeTakeFirst();
  // It was cancelled while this waited for the subject.
  if (taken.numDeletedRows === 0n) return;

  const [version] = await loadVersions(db, schedule.versionId ? [schedule.versionId] : []);
  const pinned = await loadVersions(db, schedule.companionVersionIds);
  if (version)
    await publishVersion(context, version, { pinned, comment: 'Published as scheduled' });
  else await unpublish(context, workflowTypeOf(context, subject.type), [subject]);
  await auditStep(context, 'run-schedule', [subject], { step: schedule.step });
}

async function reportFailure(worker: Context, schedule: Schedule, failure: string): Promise<void> {
  const context = { ...worker, actor: systemActor('Schedule') };
  const marked = await context.db
    .updateTable('schedules')
    .set({ failure })
    .where('id', '=', schedule.id)
    .where('failure', 'is', null)
    .executeTakeFirst();
  const [subject] = await findSubjects(context, [{ ...schedule, type: schedule.subjectType }]);
  if (marked.numUpdatedRows === 0n || !subject) return;

  const { permission } = workflowTypeOf(context, subject.type);
  const able = (await usersWhoMay(context, permission, itemOf(subject))).map(({ id }) => id);
  const own = able.filter((id) => id === schedule.requester.id);
  await auditStep(context, 'fail-schedule', [subject], { step: schedule.step, failure });
  await notify(context, {
    // When whoever scheduled it can no longer see to it, someone else must.
    userIds: own.length > 0 ? own : able,
    text: `${nameOf(subject)} was not ${schedule.step.toLowerCase()}ed as scheduled.`,
    detail: failure,
    link: subject.link,
  });
}

async function failureOf({ db, log }: Context, { id }: Schedule, error: unknown): Promise<string> {
  if (error instanceof WaystationError) return error.message;
  const counted = await db
    .updateTable('schedules')
    .set({ attempts: sql`attempts + 1` })
    .where('id', '=', id)
    .returning('attempts')
    .executeTakeFirst();
  if ((counted?.attempts ?? 0) < maxAttempts) throw error;
  log.error({ err: error }, 'A schedule failed');
  return "Something went wrong on the server. The server's log says what.";
}

/** Says whether one was due. */
async function runNext(worker: Context): Promise<boolean> {
  let due: Schedule | undefined;
  try {
    await inTransaction(worker, async (context) => {
      // Workers take turns, so that after a standstill no unpublishing overtakes its publishing.
      await takeLock(context.db, 'schedules');
      due = await context.db
        .selectFrom('schedules')
        .selectAll()
        .where('failure', 'is', null)
        .where('dueAt', '<=', sql<Date>`now()`)
        .orderBy('dueAt')
        .orderBy('id')
        .limit(1)
        .executeTakeFirst();
      if (due) await carryOut(context, due);
    });
  } catch (error) {
    const failed = due;
    if (!failed) throw error;
    const failure = await failureOf(worker, failed, error);
    await inTransaction(worker, (context) => reportFailure(context, failed, failure));
  }
  return due !== undefined;
}

/** Each schedule queues this for its time. Every minute it also finds what a killed worker has left. */
export const runSchedules: Job = {
  schedule: '* * * * *',
  async run(context) {
    while (await runNext(context));
  },
};
