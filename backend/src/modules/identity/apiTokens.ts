import { sql, type Selectable, type SelectQueryBuilder } from 'kysely';
import { array, number, object } from 'yup';
import { audit } from '../../platform/audit';
import { contentHash } from '../../platform/contentHash';
import type { Actor, Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { containsWords, isUuid, jsonb } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { listSchema, readList, type ListInput } from '../../platform/lists';
import { defineOperation, defineQuery } from '../../platform/operations';
import { requireNoStronger } from './access/escalation';
import type { TokenScope } from './access/Rights';
import { actorOf } from './actors';
import { ownUserId } from './ownUserId';
import { randomSecret } from './passwords';
import { selectPeople } from './people';
import { withNeededPermissions } from './permissions';
import { nameSchema } from './schemas';

export type ApiToken = Selectable<Tables['apiTokens']> & { ownerName: string };

/** Noting every use would turn each read into a write. */
const usePrecisionMs = 5 * 60 * 1000;

export async function findTokenActor(context: Context, secret: string): Promise<Actor | undefined> {
  const { db } = context;
  const found = await selectPeople(db)
    .innerJoin('apiTokens', 'apiTokens.userId', 'users.id')
    .select(['apiTokens.id as tokenId', 'scope', 'expiresAt', 'lastUsedAt'])
    .where('secretHash', '=', contentHash(secret))
    .where(sql<boolean>`coalesce(expires_at > now(), true)`)
    .where('isDisabled', '=', false)
    .executeTakeFirst();
  if (!found) return undefined;
  const { tokenId: id, scope, expiresAt, lastUsedAt, ...person } = found;
  if (Date.now() - (lastUsedAt?.getTime() ?? 0) > usePrecisionMs) {
    await db
      .updateTable('apiTokens')
      .set({ lastUsedAt: new Date() })
      .where('id', '=', id)
      .execute();
  }
  return actorOf(context, person, { id, scope, expiresAt });
}

/** The one from the environment is left out, since it comes back at every start. */
function selectTokens(db: Database): SelectQueryBuilder<Tables, 'apiTokens' | 'users', ApiToken> {
  return db
    .selectFrom('apiTokens')
    .innerJoin('users', 'users.id', 'userId')
    .selectAll('apiTokens')
    .select('displayName as ownerName')
    .where('isFromEnvironment', '=', false);
}

export const listApiTokens = defineQuery({
  permission: 'portal.use',
  run: (context): Promise<ApiToken[]> =>
    selectTokens(context.db)
      .where('userId', '=', ownUserId(context))
      .orderBy('apiTokens.createdAt', 'desc')
      .execute(),
});

export const tokenSortKeys = {
  CREATED_AT: sql`api_tokens.created_at`,
  OWNER: sql`lower(display_name)`,
  LAST_USED_AT: sql`last_used_at`,
  EXPIRES_AT: sql`expires_at`,
};

export const listAllApiTokens = defineQuery({
  permission: 'users.manage',
  schema: listSchema,
  run(
    { db },
    { filter, sort, ...page }: ListInput<{ search?: string | null }, keyof typeof tokenSortKeys>,
  ) {
    const tokens = selectTokens(db).where(
      containsWords(['name', 'displayName', 'username'], filter?.search ?? ''),
    );
    const order = [tokenSortKeys[sort?.by ?? 'CREATED_AT'], sql`api_tokens.id`];
    return readList(tokens, { ...page, order, direction: sort?.direction ?? 'DESC' });
  },
});

/** Or a token could shed its limits by making another. */
function refuseLimitedToken({ actor: { token } }: Context): void {
  if (token && (token.expiresAt || Object.keys(token.scope).length > 0)) {
    const message =
      'A token that is scoped or expires cannot make other tokens. Sign in to the portal for that.';
    throw new WaystationError('FORBIDDEN', message);
  }
}

export interface NewToken {
  name: string;
  expiresInDays?: number | null;
}

export interface IssuedToken {
  token: ApiToken;
  secret: string;
}

const lifeMessage = 'A token lasts from 1 to 3,650 days, or for ever.';

export const newTokenSchema = object({
  name: nameSchema,
  expiresInDays: number().min(1, lifeMessage).max(3650, lifeMessage).nullable(),
});

/** A token never has more than its owner does at the time. Only the hash of its secret is kept. */
export async function issueToken(
  context: Context,
  { name, expiresInDays }: NewToken,
  scope: TokenScope,
): Promise<IssuedToken> {
  refuseLimitedToken(context);
  const secret = `wst_${randomSecret()}`;
  const token = await context.db
    .insertInto('apiTokens')
    .values({
      userId: ownUserId(context),
      name: name.trim(),
      secretHash: contentHash(secret),
      scope: jsonb(scope),
      expiresAt: expiresInDays ? sql`now() + make_interval(days => ${expiresInDays})` : null,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  const details = { name, expiresInDays, ...scope };
  await audit(context, { action: 'identity.create-token', subjectId: token.id, details });
  return { token: { ...token, ownerName: context.actor.name }, secret };
}

/** Without `permissions`, the token has whatever its owner has. */
export const createApiToken = defineOperation({
  permission: 'portal.use',
  schema: newTokenSchema.shape({
    permissions: array().min(1, 'Choose at least one permission.').nullable(),
  }),
  run(context, { permissions, ...token }: NewToken & { permissions?: string[] | null }) {
    refuseLimitedToken(context);
    const scope = permissions
      ? { permissions: withNeededPermissions(context.plugins, permissions) }
      : {};
    const lacking = permissions?.find((permission) => !context.actor.can(permission));
    if (lacking) throw invalidField('permissions', `You do not have "${lacking}" yourself.`);
    return issueToken(context, token, scope);
  },
});

/** One's own, or anyone's for someone who manages users. A scoped token can revoke only itself. */
export const revokeApiToken = defineOperation({
  permission: 'portal.use',
  async run(context, id: string) {
    const { db, actor } = context;
    const token = isUuid(id)
      ? await selectTokens(db).where('apiTokens.id', '=', id).executeTakeFirst()
      : undefined;
    const isOwn = actor.token?.scope.permissions
      ? actor.token.id === id
      : token?.userId === actor.id;
    if (!token || !(isOwn || actor.can('users.manage'))) {
      throw new WaystationError('NOT_FOUND', 'You have no such token.');
    }
    if (!isOwn) await requireNoStronger(context, [token.userId]);
    await db.deleteFrom('apiTokens').where('id', '=', id).execute();
    const details = { name: token.name, owner: token.userId };
    await audit(context, { action: 'identity.revoke-token', subjectId: id, details });
  },
});
