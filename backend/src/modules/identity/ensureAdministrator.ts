import { sql } from 'kysely';
import { contentHash } from '../../platform/contentHash';
import type { Context } from '../../platform/context';
import { inTransaction } from '../../platform/database/transactions';
import { isActiveAdministrator } from './administrators';
import { hashPassword, randomPassword } from './passwords';

export interface AdministratorSettings {
  /** For the first user only. Later starts leave a changed password alone. */
  password?: string;
  /** Works for as long as it is given. */
  token?: string;
}

/** Creates `admin` in an empty database. Returns the password when it had to make one up. */
export function ensureAdministrator(
  context: Context,
  settings: AdministratorSettings,
): Promise<string | undefined> {
  return inTransaction(context, async ({ db }) => {
    let madeUp: string | undefined;
    if (!(await db.selectFrom('users').select('id').limit(1).executeTakeFirst())) {
      const password = settings.password ?? (madeUp = randomPassword());
      await db
        .insertInto('users')
        .values({
          username: 'admin',
          displayName: 'Administrator',
          passwordHash: await hashPassword(password),
          roles: ['administrator'],
        })
        .execute();
    }

    await db.deleteFrom('apiTokens').where('isFromEnvironment', '=', true).execute();
    if (settings.token) {
      await sql`
        insert into api_tokens (user_id, name, secret_hash, is_from_environment)
        select id, 'WAYSTATION_ADMIN_TOKEN', ${contentHash(settings.token)}, true
        from users where ${isActiveAdministrator}
        order by created_at limit 1
        on conflict do nothing`.execute(db);
    }
    return madeUp;
  });
}
