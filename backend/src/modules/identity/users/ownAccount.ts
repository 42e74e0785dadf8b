import { object } from 'yup';
import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import { inTransaction } from '../../../platform/database/transactions';
import { invalidField } from '../../../platform/errors';
import { defineQuery } from '../../../platform/operations';
import { ownUserId } from '../ownUserId';
import { isPassword, passwordSchema } from '../passwords';
import { emailSchema } from '../schemas';
import { countAttempt, forgiveAttempt } from '../signIn/throttle';
import { requireUser, type User } from './readUsers';
import { setPassword } from './setPassword';
import { refuseTaken } from './writeUsers';

export const readAccount = defineQuery({
  permission: 'portal.use',
  run: (context): Promise<User> => requireUser(context, ownUserId(context)),
});

/** Outside any transaction, because a wrong guess has to stay counted. Gives the caller's id. */
async function confirmPassword(context: Context, password: string): Promise<string> {
  const { id, username, passwordHash } = await readAccount(context);
  const attempt = { username, address: id };
  await countAttempt(context.db, attempt);
  if (!(await isPassword(password, passwordHash))) {
    throw invalidField('currentPassword', 'This is not your current password.');
  }
  await forgiveAttempt(context.db, attempt);
  return id;
}

export const changePassword = defineQuery({
  permission: 'portal.use',
  schema: object({ newPassword: passwordSchema }),
  async run(context, input: { currentPassword: string; newPassword: string }) {
    await setPassword(
      context,
      await confirmPassword(context, input.currentPassword),
      input.newPassword,
    );
  },
});

/** It takes the password, since whoever has the address can reset that. */
export const changeEmail = defineQuery({
  permission: 'portal.use',
  schema: object({ email: emailSchema }),
  async run(context, input: { currentPassword: string; email: string }): Promise<User> {
    const id = await confirmPassword(context, input.currentPassword);
    const details = { email: input.email || null };
    return inTransaction(context, async (context) => {
      await context.db
        .updateTable('users')
        .set(details)
        .where('id', '=', id)
        .execute()
        .catch(refuseTaken);
      await context.db.deleteFrom('passwordLinks').where('userId', '=', id).execute();
      await audit(context, { action: 'identity.update-user', subjectId: id, details });
      return readAccount(context);
    });
  },
});
