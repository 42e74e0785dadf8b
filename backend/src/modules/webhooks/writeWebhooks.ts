import { sql } from 'kysely';
import { array, object, string } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { nameSchema } from '../identity/schemas';
import { giveUpPending, manageWebhooks as permission } from './deliver';
import { queueDeliveries, queueSending, type Webhook } from './deliver';
import { findWebhook } from './readWebhooks';
import { webhookEvents } from './reportLiveChanges';
import { newSecret } from './signature';

interface WebhookValues {
  name: string;
  url: string;
  events: string[];
  isActive?: boolean;
}

const maxWebhooks = 50;

function isWebAddress(text?: string): boolean {
  return text === undefined || /^https?:$/.test(URL.parse(text)?.protocol ?? '');
}

const schema = object({
  name: nameSchema,
  url: string()
    .max(2000, 'An address has at most 2,000 characters.')
    .test('web', 'Enter an address that starts with https:// or http://.', isWebAddress),
  events: array(
    string().oneOf(webhookEvents, `The events are ${webhookEvents.join(' and ')}.`),
  ).min(1, 'Choose at least one event.'),
});

async function requireWebhook(context: Context, id: string): Promise<Webhook> {
  const webhook = await findWebhook(context, id);
  if (webhook) return webhook;
  throw new WaystationError('NOT_FOUND', 'This webhook does not exist. It may have been deleted.');
}

/** An address may hold a key of the receiver's, so it stays out of the audit log. */
function record(context: Context, verb: string, { id, name }: Webhook): Promise<void> {
  return audit(context, { action: `webhooks.${verb}`, subjectId: id, details: { name } });
}

export const createWebhook = defineOperation({
  permission,
  schema,
  async run(context, values: WebhookValues): Promise<Webhook> {
    const { db } = context;
    if ((await db.selectFrom('webhooks').select('id').execute()).length >= maxWebhooks)
      throw new WaystationError('TOO_LARGE', `There can be ${maxWebhooks} webhooks at most.`);
    const webhook = await db
      .insertInto('webhooks')
      .values({ ...values, secret: newSecret() })
      .returningAll()
      .executeTakeFirstOrThrow();
    await record(context, 'create', webhook);
    return webhook;
  },
});

export const updateWebhook = defineOperation({
  permission,
  schema,
  async run(context, values: Partial<WebhookValues> & { id: string }): Promise<Webhook> {
    const { id } = await requireWebhook(context, values.id);
    const webhook = await context.db
      .updateTable('webhooks')
      .set(values)
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow();
    if (!webhook.isActive) await giveUpPending(context, id);
    await record(context, 'update', webhook);
    return webhook;
  },
});

export const replaceWebhookSecret = defineOperation({
  permission,
  async run(context, id: string): Promise<Webhook> {
    await record(context, 'replace-secret', await requireWebhook(context, id));
    return context.db
      .updateTable('webhooks')
      .set({
        secret: newSecret(),
        formerSecret: sql`secret`,
        formerSecretEndsAt: sql`now() + interval '1 day'`,
      })
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow();
  },
});

export const deleteWebhook = defineOperation({
  permission,
  async run(context, id: string) {
    await record(context, 'delete', await requireWebhook(context, id));
    await context.db.deleteFrom('webhooks').where('id', '=', id).execute();
  },
});

/** It is tried once, also for a webhook that is switched off. */
export const testWebhook = defineOperation({
  permission,
  async run(context, webhookId: string) {
    await record(context, 'test', await requireWebhook(context, webhookId));
    const message = { webhookId, event: 'webhook.test', data: { items: [] } };
    await queueDeliveries(context, [message], { retriesLeft: 0 });
  },
});

/** One more attempt now, with the same id and body. Retries that it has left still follow. */
export const resendDelivery = defineOperation({
  permission,
  async run(context, id: string) {
    const delivery = await context.db
      .updateTable('webhookDeliveries')
      .set({ state: 'PENDING', dueAt: sql`now()` })
      .where(isAnyOf('id', [id].filter(isUuid)))
      .returning('webhookId')
      .executeTakeFirst();
    if (!delivery) throw new WaystationError('NOT_FOUND', 'This delivery is no longer in the log.');
    await record(context, 'resend', await requireWebhook(context, delivery.webhookId));
    await queueSending(context);
  },
});
