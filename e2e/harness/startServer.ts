import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pg from 'pg';

export interface Server {
  portalUrl: string;
  liveUrl: string;
  adminPassword: string;
  adminToken: string;
  /** For a state that only a broker, or time, would bring about. */
  sql: (text: string) => Promise<void>;
  stop: () => Promise<void>;
}

export const cli = path.resolve(import.meta.dirname, '../../dist/backend/cli.js');

/** Starts the built product on free ports, with a data folder that goes when it stops. */
export async function startServer({
  demo,
  config = 'export default {};',
}: {
  demo: boolean;
  /** The text of the config file, which lies in the data folder. */
  config?: string;
}): Promise<Server> {
  const data = await mkdtemp(path.join(tmpdir(), 'waystation-e2e-'));
  const adminPassword = randomBytes(12).toString('hex');
  const adminToken = randomBytes(24).toString('hex');
  // A developer's own database or broker must never receive test data.
  const { DATABASE_URL, AMQP_URL, ...environment } = process.env;
  const configFile = path.join(data, 'config.ts');
  await writeFile(configFile, config);
  const flags = ['--data', data, '--config', configFile, '--port', '0', '--live-port', '0'];

  const child = spawn(process.execPath, [cli, 'start', ...flags, ...(demo ? ['--demo'] : [])], {
    env: {
      ...environment,
      WAYSTATION_ADMIN_PASSWORD: adminPassword,
      WAYSTATION_ADMIN_TOKEN: adminToken,
    },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');

  async function sql(text: string) {
    const facts = await readFile(path.join(data, 'postgres/postmaster.pid'), 'utf8');
    const client = new pg.Client({
      host: facts.split('\n')[4],
      user: 'waystation',
      database: 'postgres',
    });
    await client.connect();
    await client.query(text).finally(() => client.end());
  }

  async function stop() {
    child.kill();
    await exited;
    await rm(data, { recursive: true, force: true, maxRetries: 5 });
  }

  return new Promise((resolve, reject) => {
    let output = '';
    child.stderr.setEncoding('utf8').on('data', (chunk) => {
      output += chunk;
      const portalUrl = /Portal:\s+(http\S+)\s/.exec(output)?.[1];
      const liveUrl = /Live:\s+(http\S+)\s/.exec(output)?.[1];
      if (portalUrl && liveUrl)
        resolve({ portalUrl, liveUrl, adminPassword, adminToken, sql, stop });
    });
    void exited.then(() => reject(new Error(`The server did not start:\n${output}`)));
  });
}
