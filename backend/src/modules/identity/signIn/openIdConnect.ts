import type { Configuration } from 'openid-client';
import { array, lazy, object, string, type ObjectShape } from 'yup';
import { WaystationError } from '../../../platform/errors';
import type { ExternalAccount, SignInProvider } from './providers';

export interface OpenIdSettings extends Pick<SignInProvider, 'key' | 'title' | 'roles' | 'groups'> {
  issuer: string;
  clientId: string;
  /** Left out for a public client. */
  clientSecret?: string;
  /** The default is `openid profile email`. */
  scope?: string;
  /** The claim that lists someone's groups, or a path to it with dots. The default is `groups`. */
  groupsClaim?: string;
}

declare module '../../../platform/config' {
  interface Config {
    openIdConnect?: readonly OpenIdSettings[];
  }
}

const mappingSchema = lazy((mapping) =>
  object(
    Object.fromEntries(
      Object.keys(mapping ?? {}).map((group) => [group, array(string().required()).required()]),
    ),
  ).default(undefined),
);

export const openIdShape: ObjectShape = {
  openIdConnect: array(
    object({
      key: string().required(),
      title: string().required(),
      issuer: string()
        .required()
        .matches(
          /^(https:\/\/\S+|http:\/\/(localhost|127\.0\.0\.1|\[::1\])([:/]\S*)?)$/,
          '${path} must start with https://, unless it is on this machine.',
        ),
      clientId: string().required(),
      clientSecret: string(),
      scope: string().matches(/\bopenid\b/, '${path} must include openid.'),
      groupsClaim: string(),
      roles: mappingSchema,
      groups: mappingSchema,
    }).noUnknown('${path} has no setting ${unknown}.'),
  ),
};

type Claims = Readonly<Record<string, unknown>>;

const timeoutSeconds = 10;

async function discover({
  issuer,
  clientId,
  clientSecret,
}: OpenIdSettings): Promise<Configuration> {
  const client = await import('openid-client');
  // A provider that lists no methods takes Basic.
  const authenticate: ReturnType<typeof client.None> = (...request) => {
    const methods = request[0].token_endpoint_auth_methods_supported ?? ['client_secret_basic'];
    if (!clientSecret) return client.None()(...request);
    const method = methods.includes('client_secret_basic')
      ? client.ClientSecretBasic
      : client.ClientSecretPost;
    return method(clientSecret)(...request);
  };
  return client.discovery(new URL(issuer), clientId, undefined, authenticate, {
    timeout: timeoutSeconds,
    execute: issuer.startsWith('http:') ? [client.allowInsecureRequests] : [],
  });
}

function accountFrom(claims: Claims, groupsClaim = 'groups'): ExternalAccount {
  const text = (name: string): string | undefined =>
    typeof claims[name] === 'string' ? claims[name] : undefined;
  // A claim's own name may have dots in it, as a URL does.
  const groups =
    claims[groupsClaim] ??
    groupsClaim
      .split('.')
      .reduce<unknown>((value, name) => (value as Claims | undefined)?.[name], claims);
  return {
    issuer: String(claims.iss),
    subject: String(claims.sub),
    username: text('preferred_username'),
    displayName: text('name'),
    email: String(claims.email_verified) === 'true' ? text('email') : undefined,
    groups: [groups].flat().filter((group) => typeof group === 'string'),
  };
}

/** The authorization code flow, with PKCE, state and nonce. */
export function openIdProvider(settings: OpenIdSettings): SignInProvider {
  const { key, title, roles, groups, scope = 'openid profile email' } = settings;
  let discovered: Configuration | undefined;
  // At first use, so that a provider which is down does not keep Waystation from starting.
  const configuration = async (): Promise<Configuration> =>
    (discovered ??= await discover(settings));

  return {
    key,
    title,
    roles,
    groups,
    async begin({ callbackUrl, state }) {
      const client = await import('openid-client');
      const memo = { verifier: client.randomPKCECodeVerifier(), nonce: client.randomNonce() };
      const url = client.buildAuthorizationUrl(await configuration(), {
        redirect_uri: callbackUrl,
        scope,
        state,
        nonce: memo.nonce,
        code_challenge: await client.calculatePKCECodeChallenge(memo.verifier),
        code_challenge_method: 'S256',
      });
      return { url: url.href, memo };
    },
    async finish({ url, state, memo }) {
      if (url.searchParams.get('error') === 'access_denied') {
        throw new WaystationError('UNAUTHENTICATED', `${title} did not sign you in.`);
      }
      const client = await import('openid-client');
      const config = await configuration();
      const tokens = await client.authorizationCodeGrant(config, url, {
        pkceCodeVerifier: memo.verifier,
        expectedState: state,
        expectedNonce: memo.nonce,
      });
      const claims = tokens.claims();
      if (!claims) throw new Error('The provider sent no ID token.');
      // In this flow a provider may keep all but the subject out of the ID token.
      const more = config.serverMetadata().userinfo_endpoint
        ? await client.fetchUserInfo(config, tokens.access_token, claims.sub)
        : {};
      return accountFrom({ ...more, ...claims }, settings.groupsClaim);
    },
  };
}
