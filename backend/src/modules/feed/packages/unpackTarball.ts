import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { extract, type Header } from 'tar-stream';
import { WaystationError } from '../../../platform/errors';
import { quoted } from '../../../platform/messages';
import type { Files } from '../../../platform/readFolder';

const megabyte = 1024 * 1024;

export const maxPackageBytes = 32 * megabyte;
const maxUnpackedBytes = 128 * megabyte;
const maxEntries = 5000;

/** Scripts shrink to about a quarter. A package that is small unpacked may shrink as it likes. */
const maxRatio = 100;
const harmlessBytes = 20 * megabyte;

function damaged(): WaystationError {
  const message = 'This is no npm tarball, or it is damaged. Make one with "pilet pack".';
  return new WaystationError('INVALID_INPUT', message);
}

/** Stops at the limit, so a bomb costs no more than a large package. */
async function decompress(tarball: Buffer): Promise<Buffer> {
  const plausibleBytes = Math.max(tarball.length * maxRatio, harmlessBytes);
  const maxOutputLength = Math.min(plausibleBytes, maxUnpackedBytes);
  try {
    return await promisify(gunzip)(tarball, { maxOutputLength });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw damaged();
    throw new WaystationError(
      'TOO_LARGE',
      plausibleBytes < maxUnpackedBytes
        ? `This package unpacks to more than ${maxRatio} times its size, which no real pilet does.`
        : `A package may be ${maxUnpackedBytes / megabyte} MB at most once it is unpacked.`,
    );
  }
}

/** An entry's path below the package's own folder, which npm calls `package`. */
function pathOf({ name, type }: Header): string {
  const refuse = (problem: string): never => {
    throw new WaystationError('INVALID_INPUT', `The entry ${quoted(name)} ${problem}.`);
  };
  if (type === 'link' || type === 'symlink') refuse('is a link. A package may hold only files');
  if (type !== 'file' && type !== 'directory') refuse('is neither a file nor a folder');

  const segments = name.split(/[/\\]/).filter((segment) => segment !== '' && segment !== '.');
  const isOutside = /^([/\\]|[a-z]:)/i.test(name) || segments.includes('..');
  if (isOutside || (type === 'file' && (segments[0] !== 'package' || segments.length === 1)))
    refuse('is outside the folder "package"');
  if (/\p{Cc}/u.test(name)) refuse('has a control character in its name');
  return segments.slice(1).join('/');
}

/** Reads an npm tarball into memory. Nothing of it touches the disk. */
export async function unpackTarball(tarball: Buffer): Promise<Files> {
  const entries = extract();
  entries.end(await decompress(tarball));
  const files = new Map<string, Buffer>();
  let count = 0;
  try {
    for await (const entry of entries) {
      if (++count > maxEntries) {
        const message = `A package may hold ${maxEntries.toLocaleString('en')} files at most.`;
        throw new WaystationError('TOO_LARGE', message);
      }
      const path = pathOf(entry.header);
      if (entry.header.type === 'file') files.set(path, await buffer(entry));
      else entry.resume();
    }
  } catch (error) {
    throw error instanceof WaystationError ? error : damaged();
  }
  return files;
}
