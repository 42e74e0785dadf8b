import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, open, readdir, readFile, rename, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Logger } from 'pino';
import { WaystationError } from '../errors';
import { keepRunning } from '../keepRunning';
import { fitsSocketAddress } from './fitsSocketAddress';
import { findPostgres, runnableBinaries } from './postgresBinaries';
import { handOver, isRoot, pathFromInside, serverAccount, setupAccount } from './serverAccount';
import type { Account } from './serverAccount';
import { clusterMark, stopOrphanedServer } from './stopOrphanedServer';
import { findSystemPostgres } from './systemPostgres';
import { keepWhileAlive, runWhileAlive, type Watched } from './watchdog';

export interface EmbeddedPostgres {
  /** Connects as a superuser. It is good until `stop`: the socket moves with every start. */
  connection: pg.ClientConfig;
  stop(): Promise<void>;
}

interface Paths {
  bin: string;
  cluster: string;
  log: string;
  sockets: string;
}

const superuser = 'waystation';
const port = 5432;
const unfinishedPrefix = 'postgres-unfinished-';

const settings = {
  listen_addresses: '',
  port,
  unix_socket_permissions: '0700',
  fsync: 'on',
  // Compiling a query takes longer than any of ours runs.
  jit: 'off',
  // The default is for spinning disks, and would read whole tables rather than their indexes.
  random_page_cost: 1.1,
  // Starting a worker process takes longer than a list does.
  max_parallel_workers_per_gather: 0,
  // A refused statement is reported to its sender. Here it would only copy people's text to disk.
  log_min_messages: 'log',
  log_checkpoints: 'off',
};

/** What a server says while the processes of the one before it are still ending. */
const predecessorLingers = /lock file .* already exists|shared memory block .* still in use/;

/**
 * Starts a PostgreSQL that keeps its data in `<folder>/postgres` and ends with this process. The
 * caller must have the folder to itself: a server that still runs there is stopped. One that dies is
 * started again.
 */
export async function startEmbeddedPostgres(
  folder: string,
  log?: Logger,
): Promise<EmbeddedPostgres> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const scratch = await createScratchFolder();
  const scratchKeeper = keepWhileAlive(scratch);
  try {
    const paths = {
      bin: (await findSystemPostgres()) ?? (await runnableBinaries(findPostgres(), scratch)),
      cluster: path.resolve(folder, 'postgres'),
      log: path.resolve(folder, 'postgres.log'),
      sockets: path.join(scratch, 'sockets'),
    };
    if (!existsSync(paths.cluster)) await createCluster(paths);
    const connection = {
      host: paths.sockets,
      port,
      user: superuser,
      database: 'postgres',
      ssl: false,
    };
    const server = await keepRunning(
      'The embedded database',
      () => startServer(paths, connection),
      log,
    );
    return {
      connection,
      async stop() {
        await server.stop();
        await scratchKeeper.stop();
      },
    };
  } catch (error) {
    await scratchKeeper.stop();
    if (error instanceof WaystationError) throw error;
    const message = `The database in ${folder} could not start: ${(error as Error).message}`;
    throw new WaystationError('UNAVAILABLE', message);
  }
}

/** Root's own temporary folder may be closed to the server's account, and anyone's too deep. */
async function createScratchFolder(): Promise<string> {
  const longest = path.join(os.tmpdir(), `waystation-XXXXXX/sockets/.s.PGSQL.${port}`);
  const parent = !isRoot && fitsSocketAddress(longest) ? os.tmpdir() : '/tmp';
  const scratch = await mkdtemp(path.join(parent, 'waystation-'));
  if (isRoot) await chmod(scratch, 0o711);
  return scratch;
}

/** The cluster gets its name only when it is complete, so an interrupted start leaves no half. */
async function createCluster({ bin, cluster, log }: Paths): Promise<void> {
  const folder = path.dirname(cluster);
  for (const name of await readdir(folder)) {
    if (!name.startsWith(unfinishedPrefix)) continue;
    await rm(path.join(folder, name), { recursive: true, force: true, maxRetries: 10 });
  }
  const unfinished = await mkdtemp(path.join(folder, unfinishedPrefix));
  await handOver(unfinished, setupAccount);
  const command = [
    path.join(bin, 'initdb'),
    `--username=${superuser}`,
    '--auth-local=trust',
    '--auth-host=reject',
    '--encoding=UTF8',
    // The built-in locale sorts the same on every system, so indexes survive a move or an upgrade.
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
    `--locale=${process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8'}`,
  ];
  const initdb = await runInside(unfinished, command, setupAccount, log);
  if ((await initdb.exited) !== 0) throw new Error(await causeIn(log));
  await rename(unfinished, cluster);
}

async function startServer(paths: Paths, connection: pg.ClientConfig): Promise<Watched> {
  const { bin, cluster, log, sockets } = paths;
  const account = await serverAccount(cluster);
  // A server that was killed leaves its socket and that one's lock behind.
  await rm(sockets, { recursive: true, force: true });
  await mkdir(sockets, { mode: 0o700 });
  await handOver(sockets, account);
  await handOver(cluster, account);
  // Copying or mounting a folder often widens its mode, which PostgreSQL refuses.
  await chmod(cluster, 0o700);
  const command = [
    path.join(bin, 'postgres'),
    await clusterMark(cluster),
    `--unix_socket_directories="${sockets}"`,
    ...Object.entries(settings).map(([name, value]) => `--${name}=${value}`),
  ];

  for (let attempt = 1; ; attempt++) {
    await stopOrphanedServer(cluster);
    const server = await runInside(cluster, command, account, log);
    if (await becomesReady(server, connection)) return server;
    const cause = await causeIn(log);
    if (attempt === 40 || !predecessorLingers.test(cause)) throw new Error(cause);
    await sleep(250);
  }
}

async function runInside(
  cluster: string,
  command: string[],
  account: Account,
  log: string,
): Promise<Watched> {
  // Removed rather than emptied, since a start as another user may have left it.
  await rm(log, { force: true });
  const output = await open(log, 'a', 0o600);
  try {
    const options = { ...account, cwd: cluster, output: output.fd };
    return runWhileAlive([...command, '-D', pathFromInside(cluster)], options);
  } finally {
    await output.close();
  }
}

/** There is no time limit, because recovery after a crash takes as long as it takes. */
async function becomesReady(server: Watched, connection: pg.ClientConfig): Promise<boolean> {
  const ended = server.exited.then(() => true);
  while (!(await Promise.race([ended, sleep(25, false)]))) {
    const client = new pg.Client(connection);
    try {
      await client.connect();
      await client.end();
      return true;
    } catch (error) {
      const isStarting = !(error instanceof pg.DatabaseError) || error.code === '57P03';
      if (isStarting) continue;
      await server.stop();
      throw error;
    }
  }
  return false;
}

async function causeIn(log: string): Promise<string> {
  const text = (await readFile(log, 'utf8')).trim();
  const cause = /(?:FATAL|PANIC|error): +(.+)/.exec(text)?.[1] ?? text.split('\n').at(-1);
  return `${cause} (see ${log})`;
}
