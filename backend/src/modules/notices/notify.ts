import { sql } from 'kysely';
import { reportActivity } from '../../platform/activity';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { isAnyOf, jsonb } from '../../platform/database/expressions';
import { queueJob } from '../../platform/jobs';
import type { StationLink } from './stationLink';

export interface NewNotice {
  /** Whoever is acting, and anyone who is disabled, is left out. */
  userIds: readonly string[];
  /** One sentence that stands by itself. It is also the e-mail's subject. */
  text: string;
  /** Such as a comment or a reason. */
  detail?: string | null;
  link?: StationLink;
}

/** A job's key would do the same, but would make transactions wait for each other. */
const mailingTransactions = new WeakSet<Database>();

/**
 * Tells people something in the portal, and by e-mail if they want that, once the transaction has
 * committed. The caller chooses people who may know it. One transaction sends a person one e-mail.
 *
 * @example
 * await notify(context, {
 *   userIds: [ownerId],
 *   text: `${context.actor.name} retired the term “${term.text}”.`,
 *   link: { station: 'term-details', segments: { id: term.id } },
 * });
 */
export async function notify(
  context: Context,
  { userIds, text, detail, link }: NewNotice,
): Promise<void> {
  const { db, actor, config } = context;
  const recipients = db
    .selectFrom('users')
    .select((eb) => [
      'id',
      eb.val(text).as('text'),
      eb.val(detail || null).as('detail'),
      (link ? jsonb(link) : sql`null`).as('link'),
      eb.lit(Boolean(config.mail)).as('awaitsMail'),
    ])
    .where(isAnyOf('id', userIds))
    .where('id', 'is distinct from', actor.id)
    .where('isDisabled', '=', false);
  const added = await db
    .insertInto('notices')
    .columns(['userId', 'text', 'detail', 'link', 'awaitsMail'])
    .expression(recipients)
    .returning('userId')
    .execute();
  if (added.length === 0) return;
  await reportActivity(context, { topic: 'notices', userIds: added.map(({ userId }) => userId) });
  if (!config.mail || mailingTransactions.has(db)) return;
  if (db.isTransaction) mailingTransactions.add(db);
  await queueJob(db, 'notices.mail');
}
