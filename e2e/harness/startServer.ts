import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

export interface Server {
  portalUrl: string;
  liveUrl: string;
  adminPassword: string;
  adminToken: string;
  stop: () => Promise<void>;
}

export const cli = path.resolve(import.meta.dirname, '../../dist/backend/cli.js');

/** Starts the built product on free ports, with a data folder that goes when it stops. */
export async function startServer({ demo }: { demo: boolean }): Promise<Server> {
  const data = await mkdtemp(path.join(tmpdir(), 'waystation-e2e-'));
  const adminPassword = randomBytes(12).toString('hex');
  const adminToken = randomBytes(24).toString('hex');
  // A developer's own database or broker must never receive test data.
  const { DATABASE_URL, AMQP_URL, ...environment } = process.env;

  const child = spawn(
    process.execPath,
    [cli, 'start', '--data', data, '--port', '0', '--live-port', '0', ...(demo ? ['--demo'] : [])],
    {
      env: {
        ...environment,
        WAYSTATION_ADMIN_PASSWORD: adminPassword,
        WAYSTATION_ADMIN_TOKEN: adminToken,
      },
      stdio: ['ignore', 'ignore', 'pipe'],
    },
  );
  const exited = once(child, 'exit');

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
      if (portalUrl && liveUrl) resolve({ portalUrl, liveUrl, adminPassword, adminToken, stop });
    });
    void exited.then(() => reject(new Error(`The server did not start:\n${output}`)));
  });
}
