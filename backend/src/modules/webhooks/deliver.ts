import { sql, type Selectable } from 'kysely';
import { reportActivity } from '../../platform/activity';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { batches, jsonb } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import { queueJob } from '../../platform/jobs';
import { usersWhoMay } from '../identity/access/usersWhoMay';
import { notify } from '../notices/notify';
import { post } from './post';
import { signedHeaders } from './signature';

export type Webhook = Selectable<Tables['webhooks']>;
export type Delivery = Selectable<Tables['webhookDeliveries']>;
export type Attempt = Delivery['attempts'][number];

export const manageWebhooks = 'webhooks.manage';

/** Seconds before each retry. Together they span nearly a day. */
const pauses = [5, 60, 300, 1800, 7200, 18_000, 54_000];

/** One run sends this many side by side, so that slow receivers never hold up the queue for long. */
const perRun = 20;

const keptDays = 30;
const keptAttempts = 20;

export function queueSending({ db }: Context, runAt?: Date): Promise<void> {
  return queueJob(db, 'webhooks.deliver', { runAt });
}

export async function queueDeliveries(
  context: Context,
  messages: readonly { webhookId: string; event: string; data: object }[],
  { retriesLeft = pauses.length } = {},
): Promise<void> {
  if (messages.length === 0) return;
  const timestamp = new Date().toISOString();
  const rows = messages.map(({ webhookId, event, data }) => ({
    webhookId,
    event,
    retriesLeft,
    body: JSON.stringify({ type: event, timestamp, data }),
  }));
  for (const batch of batches(rows))
    await context.db.insertInto('webhookDeliveries').values(batch).execute();
  await queueSending(context);
}

/** They fall due again in a minute, in case this process dies while it sends them. */
function claimDue({ db }: Context): Promise<Delivery[]> {
  return db
    .with(
      (cte) => cte('due').materialized(),
      (query) =>
        query
          .selectFrom('webhookDeliveries')
          .select('id')
          .where('dueAt', '<=', sql<Date>`now()`)
          .orderBy('dueAt')
          .limit(perRun)
          .forUpdate()
          .skipLocked(),
    )
    .updateTable('webhookDeliveries')
    .set({ dueAt: sql`now() + interval '1 minute'` })
    .where('id', 'in', (eb) => eb.selectFrom('due').select('id'))
    .returningAll()
    .execute();
}

function secretsOf({ secret, formerSecret, formerSecretEndsAt }: Webhook): string[] {
  const isChangingOver = formerSecret && formerSecretEndsAt && formerSecretEndsAt > new Date();
  return isChangingOver ? [secret, formerSecret] : [secret];
}

/** For a webhook that is switched off. */
export async function giveUpPending({ db }: Context, webhookId: string): Promise<void> {
  await db
    .updateTable('webhookDeliveries')
    .set({ state: 'FAILED', dueAt: null, retriesLeft: 0 })
    .where('webhookId', '=', webhookId)
    .where('state', '=', 'PENDING')
    .execute();
}

/** By 410 a receiver says that it wants no more. */
async function switchOff(context: Context, { id, name }: Webhook): Promise<void> {
  const wasActive = await context.db
    .updateTable('webhooks')
    .set({ isActive: false })
    .where('id', '=', id)
    .where('isActive', '=', true)
    .returning('id')
    .executeTakeFirst();
  if (!wasActive) return;
  await giveUpPending(context, id);
  await audit(context, { action: 'webhooks.switch-off', subjectId: id, details: { name } });
  await notify(context, {
    userIds: (await usersWhoMay(context, manageWebhooks)).map((person) => person.id),
    text: `The webhook “${name}” is switched off, since its receiver answered “410 Gone”.`,
    link: { station: 'webhook-details', segments: { webhookId: id } },
  });
}

async function record(context: Context, id: string, attempt: Attempt): Promise<void> {
  const { db } = context;
  const delivery = await db
    .selectFrom('webhookDeliveries')
    .select(['attempts', 'retriesLeft'])
    .where('id', '=', id)
    .forUpdate()
    .executeTakeFirst();
  if (!delivery) return;
  const isDelivered = attempt.status !== null && attempt.status >= 200 && attempt.status < 300;
  const pause = isDelivered ? undefined : pauses[pauses.length - delivery.retriesLeft];
  const { dueAt } = await db
    .updateTable('webhookDeliveries')
    .set({
      attempts: jsonb([...delivery.attempts, attempt].slice(-keptAttempts)),
      state: isDelivered ? 'DELIVERED' : pause ? 'PENDING' : 'FAILED',
      retriesLeft: pause ? delivery.retriesLeft - 1 : 0,
      dueAt: pause ? sql`date_trunc('second', now()) + make_interval(secs => ${pause})` : null,
    })
    .where('id', '=', id)
    .returning('dueAt')
    .executeTakeFirstOrThrow();
  if (dueAt) await queueSending(context, dueAt);
}

async function send(context: Context, { id, webhookId, body }: Delivery): Promise<void> {
  const webhook = await context.db
    .selectFrom('webhooks')
    .selectAll()
    .where('id', '=', webhookId)
    .executeTakeFirst();
  if (!webhook) return;
  const at = new Date();
  const headers = signedHeaders({ id, body }, secretsOf(webhook), at);
  const reply = await post(context.config, new URL(webhook.url), headers, body);
  const attempt = { ...reply, at: at.toISOString(), durationMs: Date.now() - at.getTime() };
  await inTransaction(context, async (context) => {
    await record(context, id, attempt);
    if (reply.status === 410) await switchOff(context, webhook);
    await reportActivity(context, { topic: 'webhooks', ids: [webhookId] });
  });
}

export async function deliverDue(context: Context): Promise<void> {
  const due = await claimDue(context);
  await Promise.all(due.map((delivery) => send(context, delivery)));
  if (due.length === perRun) await queueSending(context);
}

export async function forgetOldDeliveries({ db }: Context): Promise<void> {
  await db
    .deleteFrom('webhookDeliveries')
    .where('createdAt', '<', sql<Date>`now() - make_interval(days => ${keptDays})`)
    .execute();
}
