import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import pg from 'pg';
import { afterEach, beforeEach, expect, it, onTestFinished } from 'vitest';
import { startEmbeddedPostgres } from './startEmbeddedPostgres';

let parent, folder;
const patiently = { timeout: 20_000, interval: 20 };

// The parent is private, as root's home is, and the path is awkward and too long for a socket.
beforeEach(async () => {
  parent = await mkdtemp(path.join(os.tmpdir(), 'postgres-'));
  folder = path.join(parent, `Zoë's "$data", ${'x'.repeat(100)}`);
});
afterEach(() => rm(parent, { recursive: true }));

async function query(connection, text) {
  const client = new pg.Client(connection);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

async function startAndQuery(text) {
  const server = await startEmbeddedPostgres(folder);
  return query(server.connection, text).finally(server.stop);
}

function startInOtherProcess() {
  const script = `const { startEmbeddedPostgres } = await import(process.argv[1]);
    process.send((await startEmbeddedPostgres(process.argv[2])).connection);`;
  const module = path.join(import.meta.dirname, 'startEmbeddedPostgres.ts');
  const args = ['--import=tsx', '--input-type=module', '-e', script, module, folder];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

const lockFile = () => path.join(folder, 'postgres', 'postmaster.pid');

it('runs a durable Unicode server that only its owner can reach', async () => {
  const { connection, stop } = await startEmbeddedPostgres(folder);
  try {
    await query(connection, 'create extension pg_trgm');
    const facts = await query(
      connection,
      `select current_setting('listen_addresses') as tcp, current_setting('fsync') as fsync,
        current_setting('jit') as jit, current_setting('is_superuser') as superuser,
        lower('ÄЖ') as lower, similarity('Привет', 'привет') as similarity`,
    );
    expect(facts).toEqual([
      { tcp: '', fsync: 'on', jit: 'off', superuser: 'on', lower: 'äж', similarity: 1 },
    ]);
    expect((await stat(connection.host)).mode & 0o777).toBe(0o700);
  } finally {
    await stop();
  }
  expect([lockFile(), connection.host].filter(existsSync)).toEqual([]);
});

it('stops by itself when its owner is killed', async () => {
  const owner = startInOtherProcess();
  const [connection] = await once(owner, 'message');
  owner.kill('SIGKILL');
  await expect.poll(() => [lockFile(), connection.host].filter(existsSync), patiently).toEqual([]);
});

it('waits for a server that is slow to stop, and has its data', async () => {
  const owner = startInOtherProcess();
  const [connection] = await once(owner, 'message');
  await query(connection, "create table notes as select 'kept' as note");
  const oldServer = Number.parseInt(await readFile(lockFile(), 'utf8'));
  process.kill(oldServer, 'SIGSTOP');
  owner.kill('SIGKILL');
  setTimeout(() => process.kill(oldServer, 'SIGCONT'), 1000);

  expect(await startAndQuery('table notes')).toEqual([{ note: 'kept' }]);
});

it("recovers from a crash, and spares the process that now has the server's id", async () => {
  const crashed = await startEmbeddedPostgres(folder);
  await query(crashed.connection, "create table notes as select 'kept' as note");
  const lock = await readFile(lockFile(), 'utf8');
  process.kill(Number.parseInt(lock), 'SIGKILL');
  await crashed.stop();
  const { uid, gid } = await stat(lockFile());
  const bystander = spawn('sleep', ['60'], { uid, gid });
  onTestFinished(() => void bystander.kill());
  await writeFile(lockFile(), lock.replace(/^\d+/, String(bystander.pid)));

  expect(await startAndQuery('table notes')).toEqual([{ note: 'kept' }]);
  expect(bystander.signalCode).toBeNull();
});

it('starts afresh after an interrupted first start', async () => {
  const owner = startInOtherProcess();
  const files = async () => (await readdir(folder, { recursive: true })).join();
  await expect.poll(files, patiently).toContain('PG_VERSION');
  owner.kill('SIGKILL');

  expect(await startAndQuery('select 1 as one')).toEqual([{ one: 1 }]);
  expect((await readdir(folder)).sort()).toEqual(['postgres', 'postgres.log']);
});

it('names the cause when the server cannot start, and leaves the data alone', async () => {
  await startAndQuery('select');
  const versionFile = path.join(folder, 'postgres', 'PG_VERSION');
  await writeFile(versionFile, '99\n');

  await expect(startEmbeddedPostgres(folder)).rejects.toThrow(/could not start: .*incompatible/);
  expect(await readFile(versionFile, 'utf8')).toBe('99\n');
});
