import { sql, type Selectable } from 'kysely';
import { number, object, string } from 'yup';
import { audit } from '../../platform/audit';
import { contentHash } from '../../platform/contentHash';
import type { Actor, Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { defineOperation, defineQuery } from '../../platform/operations';
import { actorOf } from './actors';
import { ownUserId } from './ownUserId';
import { randomSecret } from './passwords';
import { selectPeople } from './people';

export type ApiToken = Selectable<Tables['apiTokens']>;

export async function findTokenActor(context: Context, secret: string): Promise<Actor | undefined> {
  const found = await selectPeople(context.db)
    .innerJoin('apiTokens', 'apiTokens.userId', 'users.id')
    .select(['apiTokens.id as tokenId', 'scope', 'expiresAt'])
    .where('secretHash', '=', contentHash(secret))
    .where(sql<boolean>`coalesce(expires_at > now(), true)`)
    .where('isDisabled', '=', false)
    .executeTakeFirst();
  if (!found) return undefined;
  const { tokenId, scope, expiresAt, ...person } = found;
  return actorOf(context, person, { id: tokenId, scope, expiresAt });
}

export const listApiTokens = defineQuery({
  permission: 'portal.use',
  run: (context): Promise<ApiToken[]> =>
    context.db
      .selectFrom('apiTokens')
      .selectAll()
      .where('userId', '=', ownUserId(context))
      .where('isFromEnvironment', '=', false)
      .orderBy('createdAt', 'desc')
      .execute(),
});

const lifeMessage = 'A token lasts from 1 to 3,650 days, or for ever.';

/** A token has its owner's rights. Its secret is returned this once, and only its hash is kept. */
export const createApiToken = defineOperation({
  permission: 'portal.use',
  schema: object({
    name: string().matches(/\S/, 'Enter a name.').max(100, 'A name has at most 100 characters.'),
    expiresInDays: number().min(1, lifeMessage).max(3650, lifeMessage).nullable(),
  }),
  async run(context, { name, expiresInDays }: { name: string; expiresInDays?: number | null }) {
    const secret = `wst_${randomSecret()}`;
    const token = await context.db
      .insertInto('apiTokens')
      .values({
        userId: ownUserId(context),
        name: name.trim(),
        secretHash: contentHash(secret),
        expiresAt: expiresInDays ? sql`now() + make_interval(days => ${expiresInDays})` : null,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    await audit(context, {
      action: 'identity.create-token',
      subjectId: token.id,
      details: { name },
    });
    return { token, secret };
  },
});

export const revokeApiToken = defineOperation({
  permission: 'portal.use',
  async run(context, id: string) {
    const revoked =
      isUuid(id) &&
      (await context.db
        .deleteFrom('apiTokens')
        .where('id', '=', id)
        .where('userId', '=', ownUserId(context))
        .returning('name')
        .executeTakeFirst());
    if (!revoked) throw new WaystationError('NOT_FOUND', 'You have no such token.');
    await audit(context, { action: 'identity.revoke-token', subjectId: id, details: revoked });
  },
});
