/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { sql } from 'kysely';
import { pino } from 'pino';
import { afterAll, beforeAll } from 'vitest';
import { startWaystation, type StartSettings, type Waystation } from '../app/startWaystation';
import { createApiToken } from '../modules/identity/apiTokens';
import type { Role } from '../modules/identity/roles';
import { createUser } from '../modules/identity/users/writeUsers';
import { WaystationError } from '../platform/errors';
import { sendRequest, type Reply, type Sent } from './sendRequest';
import { createMigratedDatabase } from './templateDatabase';

export const adminPassword = 'a password for tests';
export const adminToken = 'a-token-for-tests-of-32-characters';

/** Calls the API over HTTP with one token. Failures are thrown with their code and details. */
export class TestClient {
  constructor(
    private readonly portalUrl: () => string,
    readonly token?: string,
  ) {}

  request(path: string, sent: Sent = {}): Promise<Reply> {
    const headers = {
      ...(this.token && { Authorization: `Bearer ${this.token}` }),
      ...sent.headers,
    };
    return sendRequest(this.portalUrl(), path, { ...sent, headers });
  }

  /** Gives the value of the operation's first field. */
  async graphql(query: string, variables?: object): Promise<any> {
    const body = JSON.stringify({ query, variables });
    const reply = await this.request('/graphql', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body,
    });
    const { data, errors: [error] = [] } = JSON.parse(reply.body);
    if (error) throw new WaystationError(error.extensions.code, error.message, error.extensions);
    return Object.values(data)[0];
  }

  async importText(body: string | Buffer, flags = ''): Promise<any> {
    const reply = await this.request(`/api/v1/import?${flags}`, { method: 'POST', body });
    const answer = JSON.parse(reply.body);
    if (reply.status !== 200) throw new WaystationError(answer.code, answer.message, answer);
    return answer;
  }

  /** Adds the header, so the first of `lines` is line 2. */
  import(lines: readonly object[], flags?: string): Promise<any> {
    return this.importText(
      [{ kind: 'bundle', version: 1 }, ...lines].map((line) => JSON.stringify(line)).join('\n'),
      flags,
    );
  }
}

/** The whole product on free ports and a database of its own. As a client, it is the administrator. */
export class TestServer extends TestClient {
  #running: { waystation?: Waystation };
  #folder = '';
  #users = 0;
  connection: StartSettings['connection'];

  constructor(private readonly settings: Partial<StartSettings> = {}) {
    const running: { waystation?: Waystation } = {};
    super(() => running.waystation?.portalUrl ?? '', adminToken);
    this.#running = running;
  }

  get waystation(): Waystation {
    if (!this.#running.waystation) throw new Error('The test server has not been started.');
    return this.#running.waystation;
  }

  get nobody(): TestClient {
    return this.withToken();
  }

  /** A second start uses the same database. */
  async start(settings: Partial<StartSettings> = {}): Promise<void> {
    this.connection ??= settings.connection ?? (await createMigratedDatabase());
    this.#folder = await mkdtemp(path.join(tmpdir(), 'waystation-test-'));
    this.#running.waystation = await startWaystation({
      role: 'all',
      host: '127.0.0.1',
      port: 0,
      livePort: 0,
      dataFolder: this.#folder,
      connection: this.connection,
      demo: false,
      plugins: [],
      administrator: { password: adminPassword, token: adminToken },
      liveCacheBytes: 1024 * 1024,
      log: pino({ level: 'error' }),
      onPassword: () => undefined,
      ...this.settings,
      ...settings,
    });
  }

  async stop(): Promise<void> {
    await this.#running.waystation?.stop();
    this.#running.waystation = undefined;
    await rm(this.#folder, { recursive: true, force: true });
  }

  withToken(token?: string): TestClient {
    return new TestClient(() => this.waystation.portalUrl ?? '', token);
  }

  /** A new user with these roles. */
  async as(...roles: Role[]): Promise<TestClient> {
    const { context } = this.waystation;
    const username = `${roles.join('+')}-${++this.#users}`;
    const user = await createUser(context, {
      username,
      displayName: username,
      password: adminPassword,
      roles,
    });
    const actor = { id: user.id, name: username, can: () => true };
    return this.withToken((await createApiToken({ ...context, actor }, { name: 'Test' })).secret);
  }

  /** Asks the live site for `host/path`. */
  visit(address: string, sent: Sent = {}): Promise<Reply> {
    const [host = '', ...segments] = address.split('/');
    const path = `/${segments.join('/')}`.replace(/\P{ASCII}+/gu, encodeURIComponent);
    return sendRequest(this.waystation.liveUrl ?? '', path, {
      ...sent,
      headers: { Host: host, ...sent.headers },
    });
  }

  async sql(text: string): Promise<any[]> {
    return (await sql.raw(text).execute(this.waystation.context.db)).rows;
  }
}

/** One server for all tests of a file, with these bundle lines imported. */
export function useTestServer(
  lines: readonly object[] = [],
  settings?: Partial<StartSettings>,
): TestServer {
  const server = new TestServer(settings);
  beforeAll(async () => {
    await server.start();
    await server.import(lines);
  });
  afterAll(() => server.stop());
  return server;
}
