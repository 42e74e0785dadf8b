import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { findLocalServer, type LocalServer } from '../src/app/localServer';
import { WaystationError } from '../src/platform/errors';

const command = path.join(import.meta.dirname, '../bin/waystation.js');
const patienceMs = 120_000;

export async function until(what: string, isSo: () => Promise<boolean> | boolean): Promise<void> {
  const deadline = Date.now() + patienceMs;
  while (!(await isSo())) {
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}.`);
    await sleep(50);
  }
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}

/** The built server with its embedded database, in a folder of its own. */
export class Victim {
  #node?: ChildProcess;
  #server?: LocalServer;

  constructor(private readonly folder: string) {}

  get #isRunning(): boolean {
    return this.#node?.exitCode === null && this.#node.signalCode === null;
  }

  /** The lines of PostgreSQL's lock file: the first is its process, and the fifth its socket. */
  get #lock(): string[] {
    return readFileSync(path.join(this.folder, 'postgres/postmaster.pid'), 'utf8').split('\n');
  }

  start(): void {
    rmSync(path.join(this.folder, 'server.json'), { force: true });
    const args = [command, 'start', '--data', this.folder, '--port', '0', '--live-port', '0'];
    this.#node = spawn(process.execPath, args, {
      cwd: this.folder,
      env: { PATH: process.env.PATH },
      stdio: ['ignore', 'ignore', openSync(path.join(this.folder, 'waystation.log'), 'a')],
    });
  }

  untilHealthy(): Promise<void> {
    return until('a healthy server', async () => {
      if (!this.#isRunning) throw new Error('The server has ended by itself.');
      this.#server = await findLocalServer(this.folder).catch(() => undefined);
      return fetch(`${this.#server?.url}/healthz`).then(
        ({ ok }) => ok,
        () => false,
      );
    });
  }

  async end(signal: NodeJS.Signals): Promise<void> {
    if (!this.#node || !this.#isRunning) return;
    this.#node.kill(signal);
    await once(this.#node, 'exit');
  }

  /** With all of its children, so that none gets to write anything more. */
  killPostgres(): void {
    const postmaster = Number(this.#lock[0]);
    const children = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })
      .split('\n')
      .map((line) => line.trim().split(/\s+/).map(Number))
      .flatMap(([pid, parent]) => (pid && parent === postmaster ? pid : []));
    for (const pid of [postmaster, ...children]) kill(pid);
  }

  /** Whatever keeps an answer from arriving is `UNAVAILABLE`. */
  async post<Answer>(address: string, body: string, type = 'application/json'): Promise<Answer> {
    const headers = { Authorization: `Bearer ${this.#server?.token}`, 'Content-Type': type };
    const answer = await fetch(this.#server?.url + address, { method: 'POST', headers, body })
      .then((response) => response.json())
      .catch(() => ({ code: 'UNAVAILABLE', message: 'No answer came.' }));
    const [error] = answer.errors ?? [];
    const { code, message } = error ? { ...error, ...error.extensions } : answer;
    if (code) throw new WaystationError(code, message);
    return answer;
  }

  /** Gives the value of the operation's first field. */
  async graphql<Value>(query: string, variables?: object): Promise<Value> {
    const { data } = await this.post<{ data: object }>(
      '/graphql',
      JSON.stringify({ query, variables }),
    );
    return Object.values(data)[0];
  }

  async sql<Row extends object>(query: string, values?: unknown[]): Promise<Row[]> {
    const client = new pg.Client({
      host: this.#lock[4],
      port: 5432,
      user: 'waystation',
      database: 'postgres',
    });
    await client.connect();
    return (await client.query<Row>(query, values).finally(() => client.end())).rows;
  }
}
