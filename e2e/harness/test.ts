import { randomUUID } from 'node:crypto';
import { test as base, expect } from '@playwright/test';
import { startServer, type Server } from './startServer';

export { expect };

interface Credentials {
  username: string;
  password: string;
}

interface WorkerFixtures {
  /** `test.use({ demo: true })` gives a file a server with the demo content. */
  demo: boolean;
  /** The text of a config file for that server. */
  config: string | undefined;
  server: Server;
  /** Calls the API as an administrator, and throws on any error. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests check what comes back
  graphql: (query: string, variables?: object) => Promise<any>;
}

interface TestFixtures {
  /** Signs the page in as the administrator, or as a new user with the given roles. */
  signIn: (...roles: string[]) => Promise<Credentials>;
  /** Any console error or policy violation fails the test, unless it matches a pattern in here. */
  expectedErrors: RegExp[];
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  demo: [false, { scope: 'worker', option: true }],
  config: [undefined, { scope: 'worker', option: true }],

  server: [
    async ({ demo, config }, use) => {
      const server = await startServer({ demo, config });
      await use(server);
      await server.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  graphql: [
    ({ server }, use) =>
      use(async (query, variables) => {
        const response = await fetch(new URL('/graphql', server.portalUrl), {
          method: 'POST',
          headers: {
            'Content-Type': 'application/json',
            Authorization: `Bearer ${server.adminToken}`,
          },
          body: JSON.stringify({ query, variables }),
        });
        const answer = await response.json();
        if (!response.ok || answer.errors) throw new Error(JSON.stringify(answer));
        return answer.data;
      }),
    { scope: 'worker' },
  ],

  baseURL: ({ server }, use) => use(server.portalUrl),

  signIn: ({ context, server, graphql }, use) =>
    use(async (...roles) => {
      let credentials = { username: 'admin', password: server.adminPassword };
      if (roles.length > 0) {
        credentials = { username: `user-${randomUUID().slice(0, 8)}`, password: randomUUID() };
        await graphql('mutation ($input: CreateUserInput!) { createUser(input: $input) { id } }', {
          input: { ...credentials, displayName: `Test ${roles[0]}`, roles },
        });
      }
      const response = await context.request.post('/api/v1/sign-in', {
        data: credentials,
        headers: { Origin: new URL(server.portalUrl).origin },
      });
      await expect(response).toBeOK();
      return credentials;
    }),

  expectedErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on('weberror', (error) => errors.push(error.error().message));
      context.on('console', (message) => {
        if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url}`);
      });
      await context.addInitScript(() => {
        addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
          console.error(`Policy violation: ${effectiveDirective} ${blockedURI}`),
        );
      });

      const expected: RegExp[] = [];
      await use(expected);
      expect(errors.filter((error) => !expected.some((pattern) => pattern.test(error)))).toEqual(
        [],
      );
    },
    { auto: true },
  ],
});
