import { lchown, readdir, stat } from 'node:fs/promises';
import path from 'node:path';

/** Who a child process runs as. Empty means the present user. */
export type Account = { uid: number; gid: number } | Record<string, never>;

/** An id that distributions give to no one, so no other service can look into the server. */
const reserved = { uid: 65529, gid: 65529 };

/** `initdb` insists on an account that has a name. */
const nobody = { uid: 65534, gid: 65534 };

/** PostgreSQL refuses to run as root, so root has to lend it another account. */
export const isRoot = process.getuid?.() === 0;

export const setupAccount: Account = isRoot ? nobody : {};

/** A cluster that an ordinary user made stays theirs, so one `sudo` does not lock them out. */
export async function serverAccount(cluster: string): Promise<Account> {
  if (!isRoot) return {};
  const { uid, gid } = await stat(cluster);
  return uid === 0 || uid === nobody.uid ? reserved : { uid, gid };
}

/** The folder itself changes hands last, so that an interrupted handover is repeated. */
export async function handOver(folder: string, { uid, gid }: Account): Promise<void> {
  if (uid === undefined || (await stat(folder)).uid === uid) return;
  const entries = await readdir(folder, { recursive: true });
  await Promise.all(entries.map((entry) => lchown(path.join(folder, entry), uid, gid)));
  await lchown(folder, uid, gid);
}

/**
 * How a process that starts inside `folder` names it. A borrowed account cannot walk there through
 * root's private folders, but on Linux it can use the working directory that it was given.
 */
export function pathFromInside(folder: string): string {
  return isRoot && process.platform === 'linux' ? '/proc/self/cwd' : folder;
}
