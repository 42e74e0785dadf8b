import { sql, type Selectable } from 'kysely';
import { reportActivity } from '../../platform/activity';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { listSchema, readList, type List } from '../../platform/lists';
import { defineOperation, defineQuery } from '../../platform/operations';
import { ownUserId } from '../identity/ownUserId';

export type Notice = Selectable<Tables['notices']>;

interface NoticeQuery {
  ids?: readonly string[] | null;
  isRead?: boolean | null;
  offset?: number | null;
  limit?: number | null;
}

const keptDays = 90;

/** The caller's own, the newest first. */
export const listNotices = defineQuery({
  permission: 'portal.use',
  schema: listSchema,
  run(context, { ids, isRead, ...page }: NoticeQuery): Promise<List<Notice>> {
    let query = context.db.selectFrom('notices').selectAll();
    query = query.where('userId', '=', ownUserId(context));
    if (ids) query = query.where(sql<boolean>`id::text = any(${ids})`);
    if (typeof isRead === 'boolean') query = query.where('isRead', '=', isRead);
    return readList(query, { ...page, order: [sql`id`], direction: 'DESC' });
  },
});

/** Without ids, all of the caller's. Returns how many were unread. */
export const markNoticesRead = defineOperation({
  permission: 'portal.use',
  async run(context, ids?: readonly string[] | null): Promise<number> {
    const userId = ownUserId(context);
    const { numUpdatedRows } = await context.db
      .updateTable('notices')
      .set({ isRead: true })
      .where('userId', '=', userId)
      .where('isRead', '=', false)
      .where(ids ? sql<boolean>`id::text = any(${ids})` : sql.lit(true))
      .executeTakeFirstOrThrow();
    await reportActivity(context, { topic: 'notices', userIds: [userId] });
    return Number(numUpdatedRows);
  },
});

export async function forgetOldNotices({ db }: Context): Promise<void> {
  await db
    .deleteFrom('notices')
    .where('createdAt', '<', sql<Date>`now() - make_interval(days => ${keptDays})`)
    .execute();
}
