import { sql, type RawBuilder } from 'kysely';
import type { Context } from '../../platform/context';

const limits = { days: 14, parkedDays: 90, parkedCount: 100_000, parkedBytes: 512 * 1024 * 1024 };

/** The oldest go first. A parked message's sender has been told that it failed. */
export async function trimTables({ db, log }: Context, given = limits): Promise<void> {
  const { days, parkedDays, parkedCount, parkedBytes } = given;
  const ago = (count: number): RawBuilder<Date> =>
    sql<Date>`now() - make_interval(days => ${count})`;
  await db.deleteFrom('messageInbox').where('receivedAt', '<', ago(days)).execute();
  await db.deleteFrom('messageOutbox').where('createdAt', '<', ago(days)).execute();
  const { numAffectedRows } = await sql`
    delete from parked_messages where id in (
      select id from (
        select id, received_at, row_number() over newer as count, sum(octet_length(body)) over newer as bytes
        from parked_messages window newer as (order by position desc)
      ) as parked
      where received_at < ${ago(parkedDays)} or count > ${parkedCount} or bytes > ${parkedBytes})`.execute(
    db,
  );
  if (numAffectedRows) log.warn({ count: Number(numAffectedRows) }, 'Dropped old parked messages');
}
