import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { listSchema, readList, type List } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { manageWebhooks as permission, type Delivery, type Webhook } from './deliver';

interface Page {
  offset?: number | null;
  limit?: number | null;
}

export const listWebhooks = defineQuery({
  permission,
  schema: listSchema,
  run: ({ db }, page: Page): Promise<List<Webhook>> =>
    readList(db.selectFrom('webhooks').selectAll(), {
      ...page,
      order: [sql`lower(name)`, sql`id`],
      direction: 'ASC',
    }),
});

export const findWebhook = defineQuery({
  permission,
  run: ({ db }, id: string): Promise<Webhook | undefined> =>
    db
      .selectFrom('webhooks')
      .selectAll()
      .where(isAnyOf('id', [id].filter(isUuid)))
      .executeTakeFirst(),
});

export const listDeliveries = defineQuery({
  permission,
  schema: listSchema,
  run(
    { db },
    { webhookId, state, ...page }: Page & { webhookId: string; state?: Delivery['state'] | null },
  ): Promise<List<Delivery>> {
    const all = db.selectFrom('webhookDeliveries').selectAll().where('webhookId', '=', webhookId);
    return readList(state ? all.where('state', '=', state) : all, {
      ...page,
      order: [sql`created_at`, sql`id`],
      direction: 'DESC',
    });
  },
});

export async function loadLastDeliveries(
  { db }: Context,
  webhookIds: readonly string[],
): Promise<Map<string, Delivery>> {
  const { rows } = await sql<Delivery>`
    select latest.* from unnest(${webhookIds}::uuid[]) as given (id), lateral (
      select * from webhook_deliveries where webhook_id = given.id order by created_at desc limit 1
    ) as latest`.execute(db);
  return new Map(rows.map((delivery) => [delivery.webhookId, delivery]));
}
