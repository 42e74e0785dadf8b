import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import { inTransaction } from '../../../platform/database/transactions';
import { WaystationError } from '../../../platform/errors';
import { defineOperation } from '../../../platform/operations';
import { requireNoStronger } from '../access/escalation';
import { hashPassword, randomPassword } from '../passwords';
import { hasUsername } from '../signIn/signInWithPassword';

/** Every sign-in and link of that user ends, since whoever knew the old password may hold one. */
export async function setPassword(
  context: Context,
  userId: string,
  password: string,
): Promise<void> {
  const passwordHash = await hashPassword(password);
  await inTransaction(context, async (context) => {
    await context.db.updateTable('users').set({ passwordHash }).where('id', '=', userId).execute();
    for (const table of ['signIns', 'passwordLinks'] as const) {
      await context.db.deleteFrom(table).where('userId', '=', userId).execute();
    }
    await audit(context, { action: 'identity.set-password', subjectId: userId });
  });
}

/** Gives a user a random password, and returns it. */
export const resetPassword = defineOperation({
  permission: 'users.manage',
  async run(context, username: string): Promise<string> {
    const user = await context.db
      .selectFrom('users')
      .select('id')
      .where(hasUsername(username))
      .executeTakeFirst();
    if (!user) throw new WaystationError('NOT_FOUND', `There is no user "${username}".`);
    await requireNoStronger(context, [user.id]);
    const password = randomPassword();
    await setPassword(context, user.id, password);
    return password;
  },
});
