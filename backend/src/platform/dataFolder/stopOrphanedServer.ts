import { execFile } from 'node:child_process';
import { readFile, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { WaystationError } from '../errors';

const patienceMs = 120_000;

/** A setting on the server's command line that tells it from any process with a reused id. */
export async function clusterMark(cluster: string): Promise<string> {
  const { dev, ino } = await stat(cluster, { bigint: true });
  return `--cluster_name=waystation-${dev}-${ino}-db`;
}

/** Waits until no server is left over from a Waystation that crashed, and clears its lock. */
export async function stopOrphanedServer(cluster: string): Promise<void> {
  const lockFile = path.join(cluster, 'postmaster.pid');
  const lock = await readFile(lockFile, 'utf8').catch(() => undefined);
  if (lock === undefined) return;

  const pid = Number.parseInt(lock, 10);
  const mark = await clusterMark(cluster);
  const deadline = Date.now() + patienceMs;
  while ((await commandLineOf(pid)).includes(mark)) {
    if (Date.now() > deadline) {
      const message = `The previous database server (process ${pid}) is still stopping. Start again when it has ended.`;
      throw new WaystationError('UNAVAILABLE', message);
    }
    interrupt(pid);
    await sleep(100);
  }
  // PostgreSQL would take any living process with this id for a running server.
  await rm(lockFile, { force: true });
}

/** Its watchdog has normally done this, but may have been killed too. */
function interrupt(pid: number): void {
  try {
    process.kill(pid, 'SIGINT');
  } catch {
    // It has just ended.
  }
}

async function commandLineOf(pid: number): Promise<string> {
  try {
    if (process.platform === 'linux') return await readFile(`/proc/${pid}/cmdline`, 'utf8');
    return (await promisify(execFile)('ps', ['-ww', '-o', 'command=', '-p', `${pid}`])).stdout;
  } catch {
    return '';
  }
}
