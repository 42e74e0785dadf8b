// The JSON Web Token by which a service learns who is calling.
import { randomUUID } from 'node:crypto';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { sql } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { fromExcluded, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import type { Route } from '../../platform/http/routes';
import { defineOperation } from '../../platform/operations';
import { manageServices, type Service } from './services';

/** Every JWT library verifies it. */
const alg = 'ES256';
const lifeSeconds = 60;

async function storeNewKey(db: Database): Promise<void> {
  const { privateKey } = await generateKeyPair(alg, { extractable: true });
  const jwk = (await exportJWK(privateKey)) as Record<string, string>;
  await db
    .insertInto('signingKeys')
    .values({ id: randomUUID(), privateKey: jsonb(jwk) })
    .onConflict((conflict) =>
      conflict.expression(sql`(true)`).doUpdateSet(fromExcluded(['id', 'privateKey'])),
    )
    .execute();
}

export async function ensureSigningKey({ db }: Context): Promise<void> {
  if (!(await db.selectFrom('signingKeys').select('id').executeTakeFirst())) await storeNewKey(db);
}

export const replaceSigningKey = defineOperation({
  permission: manageServices,
  async run(context) {
    await storeNewKey(context.db);
    await audit(context, { action: 'services.replace-key' });
  },
});

export async function callerToken(
  { db, actor, config }: Context,
  service: Service,
): Promise<string> {
  const person = actor.rights?.person;
  if (!person) throw new WaystationError('FORBIDDEN', 'Only a user can call a service.');
  const key = await db.selectFrom('signingKeys').selectAll().executeTakeFirstOrThrow();
  return new SignJWT({
    preferred_username: person.username,
    name: person.displayName,
    roles: [...new Set(person.roles)],
    groups: person.groupIds,
  })
    .setProtectedHeader({ alg, kid: key.id, typ: 'JWT' })
    .setIssuer(config.portalUrl)
    .setAudience(service.key)
    .setSubject(person.id)
    .setIssuedAt()
    .setExpirationTime(`${lifeSeconds}s`)
    .sign(key.privateKey);
}

export const publicKeysRoute: Route = {
  method: 'GET',
  path: '/.well-known/jwks.json',
  isPublic: true,
  async handle(http, { db }) {
    const keys = await db.selectFrom('signingKeys').selectAll().execute();
    http.body = {
      keys: keys.map(({ id, privateKey: { kty, crv, x, y } }) => ({
        kid: id,
        use: 'sig',
        alg,
        kty,
        crv,
        x,
        y,
      })),
    };
  },
};
