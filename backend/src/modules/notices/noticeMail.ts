import { audit } from '../../platform/audit';
import { defineOperation, defineQuery } from '../../platform/operations';
import { ownUserId } from '../identity/ownUserId';

export interface NoticeMail {
  /** Whether this installation sends e-mail at all. */
  isAvailable: boolean;
  isWanted: boolean;
}

export const readNoticeMail = defineQuery({
  permission: 'portal.use',
  async run(context): Promise<NoticeMail> {
    const optOut = await context.db
      .selectFrom('noticeMailOptOuts')
      .select('userId')
      .where('userId', '=', ownUserId(context))
      .executeTakeFirst();
    return { isAvailable: Boolean(context.config.mail), isWanted: !optOut };
  },
});

export const setNoticeMail = defineOperation({
  permission: 'portal.use',
  async run(context, isWanted: boolean): Promise<NoticeMail> {
    const { db } = context;
    const userId = ownUserId(context);
    await db.deleteFrom('noticeMailOptOuts').where('userId', '=', userId).execute();
    if (!isWanted) {
      await db
        .insertInto('noticeMailOptOuts')
        .values({ userId })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    }
    await audit(context, { action: 'notices.set-mail', subjectId: userId, details: { isWanted } });
    return readNoticeMail(context);
  },
});
