// A message's work, its id in the inbox and its answer in the outbox commit together or not at all.
import { reportActivity } from '../../platform/activity';
import type { Context } from '../../platform/context';
import { isDatabaseDown, type Database } from '../../platform/database/connect';
import { inTransaction } from '../../platform/database/transactions';
import { describeFailure } from '../../platform/describeFailure';
import type { WaystationError } from '../../platform/errors';
import { queueJob } from '../../platform/jobs';
import { routingKeys, runCommand } from './commands';
import { maxMessageBytes, subjectOf, tamed, type Message, type Subject } from './message';
import { queueAnswer } from './outbox';

const keptOfOversized = 16 * 1024;
const changed = { topic: 'messages' };

function failureColumns({ code, message }: WaystationError): {
  errorCode: string;
  errorMessage: string;
} {
  return { errorCode: code, errorMessage: tamed(message, 2000) };
}

/** What came before its definition or its entity is due again once that is there. */
async function wakeWaiting(
  { db }: Context,
  { routingKey }: Message,
  { serviceId, entityType, entityId }: Subject,
): Promise<void> {
  if (routingKey !== routingKeys.declare && routingKey !== routingKeys.upsert) return;
  const ofType = db
    .updateTable('parkedMessages')
    .set({ isDue: true })
    .where('serviceId', '=', serviceId)
    .where('entityType', '=', entityType);
  const waiting =
    routingKey === routingKeys.declare
      ? ofType.where('routingKey', 'in', [routingKeys.upsert, routingKeys.delete])
      : ofType
          .where('routingKey', '=', routingKeys.localize)
          .where('entityId', '=', entityId)
          .where('errorCode', '=', 'NOT_FOUND');
  const { numUpdatedRows } = await waiting.executeTakeFirst();
  if (numUpdatedRows > 0n) await queueRetry(db);
}

export function queueRetry(db: Database): Promise<void> {
  return queueJob(db, 'messages.retry', { key: 'retry messages' });
}

async function finish(context: Context, message: Message, subject: Subject): Promise<void> {
  await runCommand(context, message);
  await queueAnswer(context.db, message, subject);
  await wakeWaiting(context, message, subject);
}

/** Runs `work`, or else `onFailure` in a new transaction. A lost database is no fault of a message. */
async function attempt(
  context: Context,
  work: (context: Context) => Promise<void>,
  onFailure: (context: Context, failure: WaystationError) => Promise<void>,
): Promise<void> {
  try {
    await inTransaction(context, work);
  } catch (error) {
    if (isDatabaseDown(error)) throw error;
    const failure = describeFailure(error, context.log);
    await inTransaction(context, (scope) => onFailure(scope, failure));
  }
}

/** False for a repeat. Each service has ids of its own. */
async function enter(db: Database, { messageId }: Message, subject: Subject): Promise<boolean> {
  if (!messageId) return true;
  const { numInsertedOrUpdatedRows } = await db
    .insertInto('messageInbox')
    .values({ messageId, serviceId: subject.serviceId ?? '' })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  return Boolean(numInsertedOrUpdatedRows);
}

/** Once this resolves, the message is done, parked or known, and the broker may forget it. */
export async function receiveMessage(context: Context, message: Message): Promise<void> {
  const subject = subjectOf(message);
  await attempt(
    context,
    async (scope) => {
      if (await enter(scope.db, message, subject)) await finish(scope, message, subject);
    },
    async (scope, failure) => {
      if (!(await enter(scope.db, message, subject))) return;
      const { body, size } = message;
      const kept = size > maxMessageBytes ? body.subarray(0, keptOfOversized) : body;
      await scope.db
        .insertInto('parkedMessages')
        .values({ ...message, ...subject, ...failureColumns(failure), body: kept })
        .execute();
      await queueAnswer(scope.db, message, subject, failure);
      await reportActivity(scope, changed);
    },
  );
}

/** Tries the parked messages that are due, oldest first. One that fails again is not answered again. */
export async function retryDue(context: Context): Promise<void> {
  for (;;) {
    const parked = await context.db
      .selectFrom('parkedMessages')
      .selectAll()
      .where('isDue', '=', true)
      .orderBy('position')
      .limit(1)
      .executeTakeFirst();
    if (!parked) return;
    await attempt(
      context,
      async (scope) => {
        const { numDeletedRows } = await scope.db
          .deleteFrom('parkedMessages')
          .where('id', '=', parked.id)
          .where('isDue', '=', true)
          .executeTakeFirst();
        if (numDeletedRows > 0n) await finish(scope, parked, parked);
        await reportActivity(scope, changed);
      },
      async (scope, failure) => {
        await scope.db
          .updateTable('parkedMessages')
          .set({ ...failureColumns(failure), isDue: false, attempts: parked.attempts + 1 })
          .where('id', '=', parked.id)
          .execute();
        await reportActivity(scope, changed);
      },
    );
  }
}
