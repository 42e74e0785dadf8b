import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { batches } from '../../platform/database/expressions';
import { beforeCommit } from '../../platform/database/transactions';
import { groupBy } from '../../platform/groupBy';
import type { LiveChange } from '../workflow/publishing';
import { bySubject } from '../workflow/subject';
import { workflowTypeOf } from '../workflow/workflowType';
import { queueDeliveries } from './deliver';

export const webhookEvents = ['content.published', 'content.unpublished'] as const;

interface Item {
  type: string;
  id: string;
  locale: string | null;
  title: string | null;
  version: number | null;
}

const itemsPerDelivery = 100;

const itemsByTransaction = new WeakMap<Database, Item[]>();

async function itemsOf(context: Context, changes: readonly LiveChange[]): Promise<Item[]> {
  const items: Item[] = [];
  for (const [type, own] of groupBy(changes, (change) => change.type)) {
    const foundOf = bySubject(await workflowTypeOf(context, type).find(context, own));
    for (const change of own) {
      const { subjectId: id, locale, version } = change;
      const title = foundOf(change)?.title ?? null;
      items.push({ type, id, locale: locale || null, title, version });
    }
  }
  return items;
}

function loadActive({ db }: Context): Promise<{ id: string; events: string[] }[]> {
  return db.selectFrom('webhooks').select(['id', 'events']).where('isActive', '=', true).execute();
}

async function queueAll(context: Context, items: readonly Item[]): Promise<void> {
  const webhooks = await loadActive(context);
  const byEvent = groupBy(items, ({ version }) => webhookEvents[version === null ? 1 : 0]);
  const messages = [...byEvent].flatMap(([event, own]) =>
    webhooks
      .filter(({ events }) => events.includes(event))
      .flatMap(({ id: webhookId }) =>
        batches(own, itemsPerDelivery).map((items) => ({ webhookId, event, data: { items } })),
      ),
  );
  await queueDeliveries(context, messages);
}

/** What one transaction puts live goes out together, so that a release rebuilds a receiver once. */
export async function reportLiveChanges(
  context: Context,
  changes: readonly LiveChange[],
): Promise<void> {
  const { db } = context;
  const earlier = itemsByTransaction.get(db);
  if (!earlier && (await loadActive(context)).length === 0) return;
  const items = earlier ?? [];
  for (const item of await itemsOf(context, changes)) items.push(item);
  if (earlier) return;
  itemsByTransaction.set(db, items);
  await beforeCommit(db, () => {
    itemsByTransaction.delete(db);
    return queueAll(context, items);
  });
}
