import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, mkdtemp, readdir, realpath, rm, symlink } from 'node:fs/promises';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { WaystationError } from '../errors';
import { fitsSocketAddress } from './fitsSocketAddress';

export interface DataFolder {
  /** Absolute. */
  path: string;
  release(): Promise<void>;
}

const ownerSocket = /^owner-(\d+)-[0-9a-f]+\.sock$/;
const attempts = 4;

const reasons: Record<string, string> = {
  EACCES: 'this user may not write there',
  EPERM: 'this user may not write there',
  EEXIST: 'it is a file',
  ENOTDIR: 'part of its path is a file',
  EROFS: 'it is on a read-only disk',
  ENOSPC: 'its disk is full',
};

/**
 * Makes this process the only user of a data folder, which it creates if need be.
 *
 * The claim is a socket that the owner listens on. Unlike a recorded process id, that ends with
 * its process however it dies, and it also holds between containers that share the folder.
 */
export async function claimDataFolder(folder: string): Promise<DataFolder> {
  const absolute = path.resolve(folder);
  try {
    await mkdir(path.dirname(absolute), { recursive: true }).catch(() => undefined);
    await mkdir(absolute, { recursive: true, mode: 0o700 });
    const claim = process.platform === 'win32' ? claimByPipe : claimBySocket;
    return { path: absolute, release: await claim(absolute) };
  } catch (error) {
    if (error instanceof WaystationError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new WaystationError(
      'UNAVAILABLE',
      `Cannot use ${absolute} as the data folder: ${reasons[code] ?? message}. Choose another with --data.`,
    );
  }
}

/**
 * Each contender listens first and looks for rivals second, so two can never both win. When both
 * step back, the random pause lets one of them through on the next attempt.
 */
async function claimBySocket(folder: string): Promise<() => Promise<void>> {
  for (let attempt = 1; ; attempt++) {
    const name = `owner-${process.pid}-${randomBytes(4).toString('hex')}.sock`;
    const server = await withAddress(folder, name, listen);
    const release = async (): Promise<void> => {
      server.close();
      await rm(path.join(folder, name), { force: true });
    };
    const rival = await findLiveRival(folder, name);
    if (!rival) return release;
    await release();
    if (attempt === attempts) throw inUse(folder, ` (process ${ownerSocket.exec(rival)?.[1]})`);
    await sleep(20 + Math.random() * 130);
  }
}

/** Windows keeps no sockets in folders, but allows a named pipe only one listener. */
async function claimByPipe(folder: string): Promise<() => Promise<void>> {
  const name = createHash('sha256').update(await realpath(folder));
  const server = await listen(`\\\\.\\pipe\\waystation-${name.digest('hex')}`).catch(() => {
    throw inUse(folder);
  });
  return async () => void server.close();
}

async function findLiveRival(folder: string, ownName: string): Promise<string | undefined> {
  for (const name of await readdir(folder)) {
    if (name === ownName || !ownerSocket.test(name)) continue;
    if (await withAddress(folder, name, isListening)) return name;
    await rm(path.join(folder, name), { force: true });
  }
  return undefined;
}

async function listen(address: string): Promise<net.Server> {
  const server = net.createServer((socket) => socket.destroy());
  // Whoever can enter the folder must be able to tell that its owner is gone.
  server.listen({ path: address, writableAll: true }).unref();
  await once(server, 'listening');
  return server;
}

async function isListening(address: string): Promise<boolean> {
  const socket = net.connect(address);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return !['ECONNREFUSED', 'ENOENT'].includes((error as NodeJS.ErrnoException).code ?? '');
  } finally {
    socket.destroy();
  }
}

/** Reaches a socket in a deeply nested folder through a short link. */
async function withAddress<Result>(
  folder: string,
  name: string,
  use: (address: string) => Promise<Result>,
): Promise<Result> {
  const direct = path.join(folder, name);
  if (fitsSocketAddress(direct)) return use(direct);
  const scratch = await mkdtemp('/tmp/waystation-');
  try {
    await symlink(folder, path.join(scratch, 'data'));
    return await use(path.join(scratch, 'data', name));
  } finally {
    await rm(scratch, { recursive: true });
  }
}

function inUse(folder: string, owner = ''): WaystationError {
  return new WaystationError(
    'CONFLICT',
    `The data folder ${folder} is in use by another Waystation${owner}. Stop that one, or choose another folder with --data.`,
  );
}
