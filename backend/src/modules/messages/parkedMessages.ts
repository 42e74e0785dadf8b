import { sql, type Expression, type Selectable, type SqlBool } from 'kysely';
import { audit } from '../../platform/audit';
import type { Tables } from '../../platform/database/connect';
import { containsWords, isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { isSelected, listSchema, readList, selectionSchema } from '../../platform/lists';
import type { List, ListInput, Selection } from '../../platform/lists';
import { defineOperation, defineQuery } from '../../platform/operations';
import { queueRetry } from './inbox';

export const manageMessages = 'messages.manage';

export type ParkedMessage = Omit<Selectable<Tables['parkedMessages']>, 'body' | 'position'>;

export interface ParkedFilter {
  search?: string | null;
}

export const parkedSortKeys = { RECEIVED_AT: sql`position`, SERVICE: sql`service_id` };

const shownBytes = 64 * 1024;

function matches({ search }: ParkedFilter): Expression<SqlBool> {
  const columns = [
    'serviceId',
    'entityType',
    'entityId',
    'routingKey',
    'messageId',
    'errorMessage',
  ];
  return containsWords(columns, search ?? '');
}

export const listParkedMessages = defineQuery({
  permission: manageMessages,
  schema: listSchema,
  run(
    { db },
    { filter, sort, ...page }: ListInput<ParkedFilter, keyof typeof parkedSortKeys>,
  ): Promise<List<ParkedMessage>> {
    const parked = db
      .selectFrom('parkedMessages')
      .select(['id', 'routingKey', 'messageId', 'correlationId', 'size', 'receivedAt'])
      .select(['serviceId', 'entityType', 'entityId'])
      .select(['errorCode', 'errorMessage', 'attempts', 'isDue'])
      .where(matches(filter ?? {}));
    const order = [parkedSortKeys[sort?.by ?? 'RECEIVED_AT'], sql`position`];
    return readList(parked, { ...page, order, direction: sort?.direction ?? 'DESC' });
  },
});

export const readParkedBody = defineQuery({
  permission: manageMessages,
  async run({ db }, id: string): Promise<string> {
    const parked =
      isUuid(id) &&
      (await db
        .selectFrom('parkedMessages')
        .select(sql<Buffer>`substring(body for ${shownBytes}::integer)`.as('start'))
        .where('id', '=', id)
        .executeTakeFirst());
    if (!parked) throw new WaystationError('NOT_FOUND', 'This message is not parked any more.');
    return parked.start.toString();
  },
});

/** A job tries them, in the order in which they came. */
export const retryParkedMessages = defineOperation({
  permission: manageMessages,
  schema: selectionSchema,
  async run(context, selection: Selection<ParkedFilter>): Promise<number> {
    const { numUpdatedRows } = await context.db
      .updateTable('parkedMessages')
      .set({ isDue: true })
      .where(isSelected('id', selection, matches))
      .executeTakeFirst();
    const count = Number(numUpdatedRows);
    await queueRetry(context.db);
    await audit(context, { action: 'messages.retry', details: { count } });
    return count;
  },
});

export const discardParkedMessages = defineOperation({
  permission: manageMessages,
  schema: selectionSchema,
  async run(context, selection: Selection<ParkedFilter>): Promise<number> {
    const { numDeletedRows } = await context.db
      .deleteFrom('parkedMessages')
      .where(isSelected('id', selection, matches))
      .executeTakeFirst();
    const count = Number(numDeletedRows);
    await audit(context, { action: 'messages.discard', details: { count } });
    return count;
  },
});
