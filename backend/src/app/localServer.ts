import { readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';

/** How a command reaches the server that runs from a data folder. */
export interface LocalServer {
  url: string;
  /** Has every permission, and works until that process ends. */
  token: string;
}

const fileName = 'server.json';

/** Whoever can read the data folder can read the database too. Returns how to withdraw the file. */
export async function advertiseServer(
  folder: string,
  server: LocalServer,
): Promise<() => Promise<void>> {
  const file = path.join(folder, fileName);
  await writeFile(file, JSON.stringify(server), { mode: 0o600 });
  return () => rm(file, { force: true });
}

export async function findLocalServer(folder: string): Promise<LocalServer | undefined> {
  try {
    return JSON.parse(await readFile(path.join(folder, fileName), 'utf8'));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
