import { sql } from 'kysely';
import { object } from 'yup';
import { audit } from '../../../platform/audit';
import { contentHash } from '../../../platform/contentHash';
import type { Context } from '../../../platform/context';
import { inTransaction } from '../../../platform/database/transactions';
import { WaystationError } from '../../../platform/errors';
import { queueMail, type Mail } from '../../../platform/mail';
import { defineOperation } from '../../../platform/operations';
import { validate } from '../../../platform/validation';
import { requireNoStronger } from '../access/escalation';
import { passwordSchema, randomSecret } from '../passwords';
import { hasUsername } from '../signIn/signInWithPassword';
import { countAttempt } from '../signIn/throttle';
import { requireUser, selectUsers, type User } from './readUsers';
import { setPassword } from './setPassword';

export interface PasswordLink {
  user: User;
  url: string;
  expiresAt: Date;
  isMailed: boolean;
}

const hourMs = 60 * 60 * 1000;
const invitationDays = 7;
const resetHours = 2;

function mailAbout({ actor }: Context, user: User, url: string): Omit<Mail, 'to'> {
  const greeting = `Hello ${user.displayName},\n\n`;
  const link = `Your username is ${user.username}. Choose a password here:\n\n${url}\n\n`;
  if (user.status === 'INVITED') {
    const inviter = actor.id ? `${actor.name} has invited you` : 'You have been invited';
    return {
      subject: 'Your invitation to Waystation',
      text: `${greeting}${inviter} to Waystation. ${link}The link works once, for ${invitationDays} days.\n`,
    };
  }
  return {
    subject: 'Reset your Waystation password',
    text: `${greeting}${link}The link works once, for ${resetHours} hours. If you did not ask for it, do nothing, and your password stays.\n`,
  };
}

/** Replaces any earlier link. The secret is in the fragment, which no server or proxy logs. */
export async function issuePasswordLink(context: Context, user: User): Promise<PasswordLink> {
  const { db, config } = context;
  const isInvitation = user.status === 'INVITED';
  const secret = randomSecret();
  const url = `${config.portalUrl}/set-password#${secret}`;
  const expiresAt = new Date(
    Date.now() + (isInvitation ? invitationDays * 24 : resetHours) * hourMs,
  );
  await db.deleteFrom('passwordLinks').where('userId', '=', user.id).execute();
  await db
    .insertInto('passwordLinks')
    .values({ secretHash: contentHash(secret), userId: user.id, expiresAt })
    .execute();
  if (user.email) await queueMail(context, { to: user.email, ...mailAbout(context, user, url) });
  const action = isInvitation ? 'identity.invite' : 'identity.send-reset-link';
  await audit(context, { action, subjectId: user.id });
  return { user, url, expiresAt, isMailed: Boolean(user.email && config.mail) };
}

export const createPasswordLink = defineOperation({
  permission: 'users.manage',
  async run(context, userId: string): Promise<PasswordLink> {
    const user = await requireUser(context, userId);
    await requireNoStronger(context, [userId]);
    if (user.isDisabled) {
      throw new WaystationError(
        'INVALID_INPUT',
        `${user.displayName} is disabled. Enable them first.`,
      );
    }
    return issuePasswordLink(context, user);
  },
});

/** Open to anyone, so it tells nothing about whether `name`, a username or an address, is known. */
export async function requestPasswordReset(
  context: Context,
  input: { name: string; address: string },
): Promise<void> {
  validate(input);
  if (!context.config.mail) {
    throw new WaystationError(
      'INVALID_INPUT',
      'This portal sends no e-mail. Ask an administrator for a link.',
    );
  }
  const name = input.name.trim();
  await countAttempt(context.db, { username: `reset ${name}`, address: input.address });
  const users = await selectUsers(context.db)
    .where(sql<boolean>`(${hasUsername(name)} or lower(email) = lower(${name}))`)
    .where('isDisabled', '=', false)
    .where('email', 'is not', null)
    .execute();
  // Someone whom only a provider knows must not get a way around it.
  for (const user of users.filter(
    ({ passwordHash, issuers }) => passwordHash || issuers.length === 0,
  )) {
    await inTransaction(context, (context) => issuePasswordLink(context, user));
  }
}

export async function requireLinkOwner({ db }: Context, secret: string): Promise<User> {
  const user = await selectUsers(db)
    .innerJoin('passwordLinks', 'userId', 'users.id')
    .where('secretHash', '=', contentHash(secret))
    .where('expiresAt', '>', new Date())
    .where('isDisabled', '=', false)
    .forUpdate('passwordLinks')
    .executeTakeFirst();
  if (!user)
    throw new WaystationError('NOT_FOUND', 'This link has expired, or has been used or replaced.');
  return user;
}

/** Sets the password of the link's owner, and gives their id. */
export function redeemPasswordLink(
  context: Context,
  input: { secret: string; password: string },
): Promise<string> {
  validate(input, object({ password: passwordSchema }));
  return inTransaction(context, async (context) => {
    const { id, displayName } = await requireLinkOwner(context, input.secret);
    await setPassword(
      { ...context, actor: { id, name: displayName, can: () => false } },
      id,
      input.password,
    );
    return id;
  });
}
