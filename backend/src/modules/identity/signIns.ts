import { sql } from 'kysely';
import { audit } from '../../platform/audit';
import { contentHash } from '../../platform/contentHash';
import type { Context } from '../../platform/context';
import { inTransaction } from '../../platform/database/transactions';
import { WaystationError } from '../../platform/errors';
import { validate } from '../../platform/validation';
import { isPassword, randomSecret } from './passwords';
import { actorOf, viewerOf, type Viewer } from './roles';
import { countAttempt, forgiveAttempt, type Attempt } from './throttle';

export const signInDays = 14;

/** The one use case that is open to nobody in particular. Returns the secret for the cookie. */
export async function signIn(
  context: Context,
  input: Attempt & { password: string },
): Promise<{ viewer: Viewer; secret: string }> {
  validate(input);
  const attempt = { username: input.username.trim(), address: input.address };
  await countAttempt(context.db, attempt);
  const user = await context.db
    .selectFrom('users')
    .selectAll()
    .where(sql`lower(username)`, '=', sql`lower(${attempt.username})`)
    .where('isDisabled', '=', false)
    .executeTakeFirst();
  if (!(await isPassword(input.password, user?.passwordHash)) || !user) {
    await audit(context, {
      action: 'identity.refuse-sign-in',
      subjectId: user?.id,
      details: { address: attempt.address },
    });
    throw new WaystationError('UNAUTHENTICATED', 'The user name or the password is wrong.');
  }

  const viewer = viewerOf(context.plugins, user);
  const secret = randomSecret();
  await inTransaction({ ...context, actor: actorOf(viewer) }, async (context) => {
    await forgiveAttempt(context.db, attempt);
    await context.db
      .insertInto('signIns')
      .values({
        secretHash: contentHash(secret),
        userId: user.id,
        expiresAt: sql`now() + make_interval(days => ${signInDays})`,
      })
      .execute();
    await audit(context, {
      action: 'identity.sign-in',
      subjectId: user.id,
      details: { address: attempt.address },
    });
  });
  return { viewer, secret };
}

export async function signOut({ db }: Context, secret: string): Promise<void> {
  await db.deleteFrom('signIns').where('secretHash', '=', contentHash(secret)).execute();
}

export async function findSignedIn(
  { db, plugins }: Context,
  secret: string,
): Promise<Viewer | undefined> {
  const user = await db
    .selectFrom('signIns')
    .innerJoin('users', 'users.id', 'signIns.userId')
    .select(['users.id', 'username', 'displayName', 'roles'])
    .where('secretHash', '=', contentHash(secret))
    .where('expiresAt', '>', new Date())
    .where('isDisabled', '=', false)
    .executeTakeFirst();
  return user && viewerOf(plugins, user);
}

export async function forgetExpiredSignIns({ db }: Context): Promise<void> {
  await db.deleteFrom('signIns').where('expiresAt', '<', new Date()).execute();
  await db.deleteFrom('signInAttempts').where('resetsAt', '<', new Date()).execute();
}
