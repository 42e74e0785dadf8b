import { isDeepStrictEqual } from 'node:util';
import { sql } from 'kysely';
import { audit } from '../../../platform/audit';
import { systemActor, type Context } from '../../../platform/context';
import type { Database } from '../../../platform/database/connect';
import { isAnyOf } from '../../../platform/database/expressions';
import { hasAdministrator, lockPeople } from '../administrators';
import { loadRoles } from '../customRoles';
import { ensureGroups } from '../groups';
import type { ExternalAccount, SignInProvider } from './providers';
import { hasUsername } from './signInWithPassword';

type Mapping = SignInProvider['roles'];

/** All that a mapping can give, and what it gives to the members of these groups. */
function applyMapping(
  mapping: Mapping = {},
  groups: readonly string[] = [],
): { governed: string[]; given: string[] } {
  const entries = Object.entries(mapping);
  return {
    governed: entries.flatMap(([, names]) => names),
    given: entries.flatMap(([group, names]) => (groups.includes(group) ? names : [])),
  };
}

async function freeUsername(db: Database, wish: string): Promise<string> {
  const base = [...wish.replace(/[^\p{L}\p{N}._@+-]+/gu, '-')].slice(0, 90).join('');
  for (let number = 1; ; number++) {
    const username = number === 1 ? base : `${base}-${number}`;
    const taken = db.selectFrom('users').select('id').where(hasUsername(username));
    if (!(await taken.executeTakeFirst())) return username;
  }
}

async function findOrCreateUser(context: Context, account: ExternalAccount): Promise<string> {
  const { db } = context;
  const { issuer, subject } = account;
  const known = await db
    .selectFrom('externalAccounts')
    .select('userId')
    .where('issuer', '=', issuer)
    .where('subject', '=', subject)
    .executeTakeFirst();
  if (known) return known.userId;

  const username = await freeUsername(db, account.username || account.email || 'user');
  const { id } = await db
    .insertInto('users')
    .values({ username, displayName: username })
    .returning('id')
    .executeTakeFirstOrThrow();
  await db.insertInto('externalAccounts').values({ issuer, subject, userId: id }).execute();
  await audit(context, { action: 'identity.create-user', subjectId: id, details: { username } });
  return id;
}

async function updateProfile(db: Database, id: string, account: ExternalAccount): Promise<void> {
  const displayName = [...(account.displayName?.trim() ?? '')].slice(0, 100).join('');
  if (displayName)
    await db.updateTable('users').set({ displayName }).where('id', '=', id).execute();
  // An address that another user has stays theirs.
  await sql`update users set email = ${account.email} where id = ${id} and ${Boolean(account.email)}
    and not exists (select from users where lower(email) = lower(${account.email}))`.execute(db);
}

interface Standing {
  roles: string[];
  groups: string[];
}

function readStanding(db: Database, id: string): Promise<Standing> {
  return db
    .selectFrom('users')
    .select([
      'roles',
      sql<string[]>`array(select name from group_members join groups on groups.id = group_id
        where user_id = users.id order by 1)`.as('groups'),
    ])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
}

async function writeStanding(db: Database, userId: string, standing: Standing): Promise<void> {
  await db.updateTable('users').set({ roles: standing.roles }).where('id', '=', userId).execute();
  const groupIds = [...(await ensureGroups(db, standing.groups)).values()];
  await db
    .deleteFrom('groupMembers')
    .where('userId', '=', userId)
    .where((row) => row.not(isAnyOf('groupId', groupIds)))
    .execute();
  await sql`insert into group_members (group_id, user_id)
    select unnest(${groupIds}::uuid[]), ${userId} on conflict do nothing`.execute(db);
}

/**
 * The user behind a provider's account, who is created at their first sign-in. The roles and groups
 * that the provider's mappings name follow the provider, and all others stay.
 */
export async function adoptAccount(
  outer: Context,
  provider: SignInProvider,
  account: ExternalAccount,
): Promise<string> {
  const context = { ...outer, actor: systemActor(provider.title) };
  const { db } = context;
  await lockPeople(db);
  const id = await findOrCreateUser(context, account);
  await updateProfile(db, id, account);

  const before = await readStanding(db, id);
  const follow = (part: keyof Standing): string[] => {
    const { governed, given } = applyMapping(provider[part], account.groups);
    return [...new Set([...before[part].filter((name) => !governed.includes(name)), ...given])];
  };
  const hadAdministrator = await hasAdministrator(db);
  const known = (await loadRoles(context)).map(({ key }) => key);
  const roles = known.filter((key) => follow('roles').includes(key));
  await writeStanding(db, id, { roles, groups: follow('groups') });
  if (hadAdministrator && !(await hasAdministrator(db))) {
    context.log.warn(
      { userId: id },
      'The last administrator keeps roles that a provider took away',
    );
    await writeStanding(db, id, before);
  }
  const after = await readStanding(db, id);
  if (!isDeepStrictEqual(before, after)) {
    await audit(context, { action: 'identity.update-user', subjectId: id, details: { ...after } });
  }
  return id;
}
