import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import { groupBy } from '../../platform/groupBy';
import { queueMail, type Mail } from '../../platform/mail';
import type { Notice } from './readNotices';

const maxListed = 20;

function compose(portalUrl: string, notices: readonly Notice[]): Omit<Mail, 'to'> {
  const address = `${portalUrl}/notices`;
  const unlisted = notices.length - maxListed;
  const paragraphs = [
    ...notices
      .slice(0, maxListed)
      .map(({ id, text, detail }) => [text, detail, `${address}/${id}`].filter(Boolean).join('\n')),
    ...(unlisted > 0 ? [`And ${unlisted} more.`] : []),
    `To see all your notices, or to turn these e-mails off: ${address}`,
  ];
  const [only, second] = notices;
  return {
    subject: only && !second ? only.text : `${notices.length} new notices in Waystation`,
    text: paragraphs.join('\n\n'),
  };
}

/** Sends each person one e-mail for all their new notices, so that a bulk action fills no inbox. */
export function mailNotices(context: Context): Promise<void> {
  return inTransaction(context, async (context) => {
    const { db, config } = context;
    const notices = await db
      .updateTable('notices')
      .set({ awaitsMail: false })
      .where('awaitsMail', '=', true)
      .returningAll()
      .execute();
    const unread = notices.filter(({ isRead }) => !isRead).sort((a, b) => a.id - b.id);
    const byUser = groupBy(unread, ({ userId }) => userId);
    const readers = await db
      .selectFrom('users')
      .select(['id', 'email'])
      .where(isAnyOf('id', [...byUser.keys()]))
      .where('isDisabled', '=', false)
      .where('id', 'not in', db.selectFrom('noticeMailOptOuts').select('userId'))
      .execute();
    for (const { id, email: to } of readers) {
      if (to) await queueMail(context, { to, ...compose(config.portalUrl, byUser.get(id) ?? []) });
    }
  });
}
