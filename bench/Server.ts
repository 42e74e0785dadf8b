import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { request } from 'node:http';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { Program } from './Program';

export const cli = path.resolve(import.meta.dirname, '../dist/backend/cli.js');

const adminToken = randomBytes(24).toString('hex');

export interface ServerSettings {
  data: string;
  hasCache: boolean;
  /** A folder for V8's CPU profiles. */
  profile?: string;
}

/** The production build on its embedded database, with `fsync` and every check as they are shipped. */
export class Server {
  readonly portalUrl: string;
  readonly liveUrl: string;
  readonly token = adminToken;

  private constructor(
    readonly program: Program,
    private readonly data: string,
  ) {
    [this.portalUrl = '', this.liveUrl = ''] = program.announced.map((url) =>
      url.replace('localhost', '127.0.0.1'),
    );
  }

  static async start({ data, hasCache, profile }: ServerSettings): Promise<Server> {
    const profiling = profile ? ['--cpu-prof', `--cpu-prof-dir=${profile}`] : [];
    const args = [...profiling, cli, 'start', '--data', data, '--port', '0', '--live-port', '0'];
    const env = {
      DATABASE_URL: undefined,
      AMQP_URL: undefined,
      WAYSTATION_ADMIN_TOKEN: adminToken,
      WAYSTATION_LIVE_CACHE_MB: hasCache ? undefined : '0',
    };
    return new Server(
      await Program.start(args, /Portal:\s+(http\S+)\s.*Live:\s+(http\S+)\s/s, env),
      data,
    );
  }

  /** For a further process. */
  async databaseUrl(): Promise<string> {
    const facts = await readFile(path.join(this.data, 'postgres/postmaster.pid'), 'utf8');
    return `postgres://waystation@localhost/postgres?host=${encodeURIComponent(facts.split('\n')[4] ?? '')}`;
  }

  /** Waits until the worker has caught up, so that one measurement does not pay for the one before. */
  async settle(): Promise<void> {
    const client = new pg.Client(await this.databaseUrl());
    await client.connect();
    const due = `select from graphile_worker.jobs where run_at <= now() and attempts <= 1 and last_error is null
      union all select from localization_outbox limit 1`;
    while ((await client.query(due)).rowCount) await sleep(200);
    await client.end();
  }

  /** Not `fetch`, which gives up on a long import. */
  post<Answer>(route: string, body: string, type = 'application/octet-stream'): Promise<Answer> {
    const headers = { Authorization: `Bearer ${this.token}`, 'Content-Type': type };
    return new Promise((resolve, reject) => {
      request(this.portalUrl + route, { method: 'POST', headers, agent: false }, (response) => {
        json(response).then((answer) => {
          if (response.statusCode === 200 && !Object(answer).errors) resolve(answer as Answer);
          else reject(new Error(`${route}: ${JSON.stringify(answer).slice(0, 500)}`));
        }, reject);
      })
        .on('error', reject)
        .end(body);
    });
  }

  async graphql<Data>(query: string, variables?: object): Promise<Data> {
    return (
      await this.post<{ data: Data }>(
        '/graphql',
        JSON.stringify({ query, variables }),
        'application/json',
      )
    ).data;
  }

  /** A new user with these roles, signed in as a browser is. Gives the cookie. */
  async signIn(...roles: string[]): Promise<string> {
    const credentials = {
      username: `user-${randomBytes(4).toString('hex')}`,
      password: adminToken,
    };
    await this.graphql('mutation ($input: CreateUserInput!) { createUser(input: $input) { id } }', {
      input: { ...credentials, displayName: 'Bench', roles },
    });
    const { headers } = await fetch(`${this.portalUrl}/api/v1/sign-in`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(credentials),
    });
    return headers.getSetCookie()[0]?.split(';')[0] ?? '';
  }
}
