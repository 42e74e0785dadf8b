import { sql, type Expression, type SqlBool } from 'kysely';
import { audit } from '../../../platform/audit';
import { nobody, type Context } from '../../../platform/context';
import { WaystationError } from '../../../platform/errors';
import { validate } from '../../../platform/validation';
import { isPassword } from '../passwords';
import { startSignIn, type Arrival, type SignIn } from './signIns';
import { countAttempt, forgiveAttempt } from './throttle';

export function hasUsername(username: string): Expression<SqlBool> {
  return sql<SqlBool>`lower(username) = lower(${username})`;
}

export async function signInWithPassword(
  context: Context,
  input: Arrival & { username: string; password: string },
): Promise<SignIn> {
  validate(input);
  const { audience, address } = input;
  const attempt = { username: input.username.trim(), address };
  await countAttempt(context.db, attempt);
  const user = await context.db
    .selectFrom('users')
    .select(['id', 'passwordHash'])
    .where(hasUsername(attempt.username))
    .where('isDisabled', '=', false)
    .executeTakeFirst();
  if (!(await isPassword(input.password, user?.passwordHash)) || !user) {
    // An unknown name is not recorded, since it is often a password in the wrong field.
    await audit(
      { ...context, actor: nobody },
      { action: 'identity.refuse-sign-in', subjectId: user?.id, details: { audience, address } },
    );
    throw new WaystationError('UNAUTHENTICATED', 'The username or the password is wrong.');
  }
  await forgiveAttempt(context.db, attempt);
  return startSignIn(context, user.id, { audience, address, method: 'password' });
}
