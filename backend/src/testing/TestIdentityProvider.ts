import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import Provider from 'oidc-provider';

/** A real OpenID provider on loopback, which demands PKCE and lets in whoever `claims` describes. */
export class TestIdentityProvider {
  readonly client = { clientId: 'waystation', clientSecret: 'a secret for tests' };
  readonly #server = createServer();
  /** Without them, the person turns the sign-in down. */
  claims?: { sub: string } & Record<string, unknown>;

  get issuer(): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  async start(...callbackUrls: string[]): Promise<void> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const { clientId, clientSecret } = this.client;
    const provider = new Provider(this.issuer, {
      clients: [{ client_id: clientId, client_secret: clientSecret, redirect_uris: callbackUrls }],
      jwks: { keys: [privateKey.export({ format: 'jwk' })] },
      cookies: { keys: ['a key for tests'] },
      ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
      pkce: { required: () => true },
      features: { devInteractions: { enabled: false } },
      claims: {
        profile: ['name', 'preferred_username', 'groups'],
        email: ['email', 'email_verified'],
      },
      findAccount: (_http, sub) => ({ accountId: sub, claims: () => ({ ...this.claims, sub }) }),
    });

    provider.use(async (http, next) => {
      if (!http.path.startsWith('/interaction/')) return next();
      const accountId = this.claims?.sub;
      const grant = new provider.Grant({ accountId, clientId });
      grant.addOIDCScope('openid profile email');
      const result = accountId
        ? { login: { accountId }, consent: { grantId: await grant.save() } }
        : { error: 'access_denied' };
      http.redirect(await provider.interactionResult(http.req, http.res, result));
    });
    this.#server.on('request', provider.callback());
  }

  /** Follows redirects as a new browser would, and gives the first address that leads elsewhere. */
  async visit(address: string): Promise<URL> {
    const cookies = new Map<string, string>();
    let url = new URL(address);
    while (url.origin === this.issuer) {
      const Cookie = [...cookies.values()].join('; ');
      const response = await fetch(url, { redirect: 'manual', headers: { Cookie } });
      for (const [cookie = ''] of response.headers.getSetCookie().map((line) => line.split(';')))
        cookies.set(cookie.replace(/=.*/, ''), cookie);
      const location = response.headers.get('Location');
      if (!location) throw new Error(await response.text());
      url = new URL(location, url);
    }
    return url;
  }

  async stop(): Promise<void> {
    this.#server.closeAllConnections();
    await once(this.#server.close(), 'close');
  }
}
