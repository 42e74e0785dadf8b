import { sql } from 'kysely';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { inTransaction } from '../../platform/database/transactions';
import { invalidField, WaystationError } from '../../platform/errors';
import { defineOperation, defineQuery } from '../../platform/operations';
import { ownUserId } from './ownUserId';
import { hashPassword, isPassword, passwordSchema, randomPassword } from './passwords';
import { countAttempt, forgiveAttempt } from './signIn/throttle';

/** Every sign-in of that user ends, since whoever knew the old password may hold one. */
async function setPassword(context: Context, userId: string, password: string): Promise<void> {
  const passwordHash = await hashPassword(password);
  await inTransaction(context, async (context) => {
    await context.db.updateTable('users').set({ passwordHash }).where('id', '=', userId).execute();
    await context.db.deleteFrom('signIns').where('userId', '=', userId).execute();
    await audit(context, { action: 'identity.set-password', subjectId: userId });
  });
}

/** Not one transaction, because a wrong guess has to stay counted. */
export const changePassword = defineQuery({
  permission: 'portal.use',
  schema: object({ newPassword: passwordSchema }),
  async run(context, input: { currentPassword: string; newPassword: string }) {
    const id = ownUserId(context);
    const { username, passwordHash } = await context.db
      .selectFrom('users')
      .select(['username', 'passwordHash'])
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    const attempt = { username, address: id };
    await countAttempt(context.db, attempt);
    if (!(await isPassword(input.currentPassword, passwordHash))) {
      throw invalidField('currentPassword', 'This is not your current password.');
    }
    await forgiveAttempt(context.db, attempt);
    await setPassword(context, id, input.newPassword);
  },
});

/** Gives a user a random password, and returns it. */
export const resetPassword = defineOperation({
  permission: 'users.manage',
  async run(context, username: string): Promise<string> {
    const user = await context.db
      .selectFrom('users')
      .select('id')
      .where(sql`lower(username)`, '=', sql`lower(${username})`)
      .executeTakeFirst();
    if (!user) throw new WaystationError('NOT_FOUND', `There is no user "${username}".`);
    const password = randomPassword();
    await setPassword(context, user.id, password);
    return password;
  },
});
