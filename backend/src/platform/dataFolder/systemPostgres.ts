import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { setupAccount } from './serverAccount';

/** A cluster opens in one major version only. This is the packaged one's, so either can run a data folder. */
export const majorVersion = 18;

const debiansFolder = `/usr/lib/postgresql/${majorVersion}/bin`;

async function outputOf(program: string, flag: string): Promise<string> {
  const { stdout } = await promisify(execFile)(program, [flag], { ...setupAccount, cwd: '/' });
  return stdout.trim();
}

async function isSuitable(bin: string): Promise<boolean> {
  if (!['postgres', 'initdb', 'pg_config'].every((name) => existsSync(path.join(bin, name))))
    return false;
  const version = await outputOf(path.join(bin, 'postgres'), '--version');
  if (!version.includes(`(PostgreSQL) ${majorVersion}.`)) return false;
  // Some systems package the extensions apart.
  const share = await outputOf(path.join(bin, 'pg_config'), '--sharedir');
  return existsSync(path.join(share, 'extension/pg_trgm.control'));
}

/**
 * The `bin` folder of a PostgreSQL that this machine has, and that the server's account can run.
 * It goes before the packaged one, since it gets its maker's security updates.
 */
export async function findSystemPostgres(
  folders = [...(process.env.PATH ?? '').split(path.delimiter), debiansFolder],
): Promise<string | undefined> {
  for (const bin of folders.filter((folder) => path.isAbsolute(folder)))
    if (await isSuitable(bin).catch(() => false)) return bin;
  return undefined;
}
