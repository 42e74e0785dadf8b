import { sql } from 'kysely';
import { audit } from '../../../platform/audit';
import { contentHash } from '../../../platform/contentHash';
import { nobody, type Context } from '../../../platform/context';
import { jsonb } from '../../../platform/database/expressions';
import { inTransaction } from '../../../platform/database/transactions';
import { WaystationError } from '../../../platform/errors';
import { validate } from '../../../platform/validation';
import { randomSecret } from '../passwords';
import { adoptAccount } from './adoptAccount';
import { signInProvidersOf, type SignInProvider } from './providers';
import { startSignIn, type Arrival, type Audience, type SignIn } from './signIns';

export const flowMinutes = 15;

function requireProvider(context: Context, key: string): SignInProvider {
  const provider = signInProvidersOf(context).find((provider) => provider.key === key);
  if (!provider) throw new WaystationError('NOT_FOUND', 'There is no such way to sign in.');
  return provider;
}

/** A provider's own errors may hold its internals, so they go to the log alone. */
function blaming({ log }: Context, { key, title }: SignInProvider): (error: unknown) => never {
  return (error) => {
    if (error instanceof WaystationError) throw error;
    log.error({ err: error, provider: key }, 'A sign-in provider failed');
    const message = `Signing in with ${title} failed. Try again, or tell an administrator.`;
    throw new WaystationError('UNAVAILABLE', message);
  };
}

/** Anything but a path on the same host would let a link send people elsewhere after signing in. */
function localPath(returnTo: string): string {
  const base = 'http://here.invalid';
  const url = URL.parse(returnTo, base);
  const isLocal = url?.origin === base && !url.pathname.startsWith('//') && url.href.length < 4000;
  return isLocal ? url.pathname + url.search + url.hash : '/';
}

interface Departure {
  audience: Audience;
  provider: string;
  callbackUrl: string;
  /** A path on the callback's host. */
  returnTo: string;
}

/** Redirect to `url`, and keep `flowSecret` in a cookie for `flowMinutes`: it ties the flow to the browser. */
export async function beginProviderSignIn(
  context: Context,
  { audience, callbackUrl, returnTo, provider: key }: Departure,
): Promise<{ url: string; flowSecret: string }> {
  const provider = requireProvider(context, key);
  const [flowSecret, state] = [randomSecret(), randomSecret()];
  const { url, memo = {} } = await provider
    .begin({ callbackUrl, state })
    .catch(blaming(context, provider));
  await context.db
    .insertInto('signInFlows')
    .values({
      secretHash: contentHash(flowSecret),
      audience,
      provider: key,
      callbackUrl,
      returnTo: localPath(returnTo),
      state,
      memo: jsonb(memo),
      expiresAt: sql`now() + make_interval(mins => ${flowMinutes})`,
    })
    .execute();
  return { url, flowSecret };
}

/** `query` is the query string that the callback was asked with. A flow can be finished once. */
export async function finishProviderSignIn(
  context: Context,
  { audience, address, flowSecret, query }: Arrival & { flowSecret: string; query: string },
): Promise<SignIn & { returnTo: string }> {
  const flow = await context.db
    .deleteFrom('signInFlows')
    .where('secretHash', '=', contentHash(flowSecret))
    .where('audience', '=', audience)
    .where('expiresAt', '>', new Date())
    .returningAll()
    .executeTakeFirst();
  if (flow?.state !== new URLSearchParams(query).get('state')) {
    const message = 'This sign-in took too long, or began in another browser. Try again.';
    throw new WaystationError('UNAUTHENTICATED', message);
  }

  const provider = requireProvider(context, flow.provider);
  const arrival = { audience, address, method: provider.title };
  try {
    const url = Object.assign(new URL(flow.callbackUrl), { search: query });
    const account = await provider
      .finish({ url, state: flow.state, memo: flow.memo })
      .catch(blaming(context, provider));
    validate(account);
    const signIn = await inTransaction(context, async (context) =>
      startSignIn(context, await adoptAccount(context, provider, account), arrival),
    );
    return { ...signIn, returnTo: flow.returnTo };
  } catch (error) {
    await audit(
      { ...context, actor: nobody },
      { action: 'identity.refuse-sign-in', details: arrival },
    );
    throw error;
  }
}
