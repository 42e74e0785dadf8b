import { createWriteStream } from 'node:fs';
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { WaystationError } from '../platform/errors';

/** The file gets its name only once it is whole and has passed `check`, so an earlier one is never lost. */
export async function saveDownload<Result>(
  file: string,
  download: () => Promise<Readable>,
  check: (unfinished: string) => Promise<Result>,
): Promise<Result> {
  const present = await stat(file).catch(() => undefined);
  if (present && !present.isFile())
    throw new WaystationError('INVALID_INPUT', `${file} is not a file. Give --out a file's name.`);
  await mkdir(path.dirname(file), { recursive: true });
  const unfinished = `${file}.${process.pid}.unfinished`;
  try {
    await pipeline(await download(), createWriteStream(unfinished, { mode: 0o600, flush: true }));
    const result = await check(unfinished);
    await rename(unfinished, file);
    return result;
  } catch (error) {
    await rm(unfinished, { force: true });
    if ((error as NodeJS.ErrnoException).code !== 'ECONNRESET') throw error;
    const message = `The server broke off, so ${file} was not written. Its log has the cause.`;
    throw new WaystationError('UNAVAILABLE', message);
  }
}
