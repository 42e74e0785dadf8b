import { sql } from 'kysely';
import { audit } from '../../../platform/audit';
import { contentHash } from '../../../platform/contentHash';
import type { Context } from '../../../platform/context';
import { fixedQuery } from '../../../platform/database/fixedQuery';
import { sharedLookup } from '../../../platform/database/sharedLookup';
import { inTransaction } from '../../../platform/database/transactions';
import { WaystationError } from '../../../platform/errors';
import { actorOf } from '../actors';
import { randomSecret } from '../passwords';
import { findActivePerson, selectPeople, type Person } from '../people';

export const signInDays = 14;

/** What a sign-in is good for: the portal, or the site with that id. It counts for nothing else. */
export type Audience = 'portal' | `site:${string}`;

export interface SignIn {
  person: Person;
  /** For a cookie. Only its hash is kept. */
  secret: string;
}

export interface Arrival {
  audience: Audience;
  /** The network address that the request came from. */
  address: string;
}

/** Signs in a user who has shown who they are, by `method`. */
export function startSignIn(
  context: Context,
  userId: string,
  { audience, address, method }: Arrival & { method: string },
): Promise<SignIn> {
  return inTransaction(context, async (context) => {
    const { db } = context;
    // The row's lock makes this wait for someone who is disabling the user.
    await db
      .updateTable('users')
      .set({ lastSignedInAt: new Date() })
      .where('id', '=', userId)
      .execute();
    const person = await findActivePerson(db, userId);
    if (!person) throw new WaystationError('FORBIDDEN', 'This account has been disabled.');

    const secret = randomSecret();
    await db
      .insertInto('signIns')
      .values({
        secretHash: contentHash(secret),
        audience,
        userId,
        expiresAt: sql`now() + make_interval(days => ${signInDays})`,
      })
      .execute();
    await audit(
      { ...context, actor: actorOf(context, person) },
      { action: 'identity.sign-in', subjectId: userId, details: { audience, address, method } },
    );
    return { person, secret };
  });
}

const signedIn = fixedQuery((db, secretHashes: string) =>
  selectPeople(db)
    .innerJoin('signIns', 'signIns.userId', 'users.id')
    .select(['secretHash', 'audience', 'expiresAt'])
    .where(sql<boolean>`secret_hash = any(string_to_array(${secretHashes}, ' '))`)
    .where('isDisabled', '=', false),
);

const findByHash = sharedLookup(async (db, hashes: readonly string[]) => {
  const { rows } = await db.executeQuery(signedIn(db, hashes.join(' ')));
  return hashes.map((hash) => rows.find(({ secretHash }) => secretHash === hash));
});

export async function findSignedIn(
  { db }: Context,
  wanted: Audience,
  secret: string,
): Promise<Person | undefined> {
  const found = await findByHash(db, contentHash(secret));
  if (!found) return undefined;
  const { secretHash: _hash, audience, expiresAt, ...person } = found;
  return audience === wanted && expiresAt > new Date() ? person : undefined;
}

export function signOut(context: Context, audience: Audience, secret: string): Promise<void> {
  return inTransaction(context, async (context) => {
    const person = await findSignedIn(context, audience, secret);
    if (!person) return;
    await context.db.deleteFrom('signIns').where('secretHash', '=', contentHash(secret)).execute();
    await audit(
      { ...context, actor: actorOf(context, person) },
      { action: 'identity.sign-out', subjectId: person.id, details: { audience } },
    );
  });
}

export async function forgetExpired({ db }: Context): Promise<void> {
  const now = new Date();
  for (const table of ['signIns', 'signInFlows', 'passwordLinks'] as const) {
    await db.deleteFrom(table).where('expiresAt', '<', now).execute();
  }
  await db.deleteFrom('signInAttempts').where('resetsAt', '<', now).execute();
}
