import { buffer } from 'node:stream/consumers';
import { fromBufferPromise } from 'yauzl';
import { ExchangeError, limits, tooLarge } from './ExchangeError';

const maxEntries = 10_000;

/** How much has been unzipped. An archive shares one with the workbooks in it. */
export interface Tally {
  bytes: number;
}

/** The entries whose names match. The library stops one that outgrows its stated size. */
export async function unzip(
  bytes: Uint8Array,
  wanted: RegExp,
  tally: Tally = { bytes: 0 },
): Promise<Map<string, Buffer>> {
  const entries = new Map<string, Buffer>();
  try {
    const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    if (zip.entryCount > maxEntries) throw tooLarge('A zipped file can have 10,000 parts at most.');
    for await (const entry of zip.eachEntry()) {
      if (!wanted.test(entry.fileName)) continue;
      tally.bytes += entry.uncompressedSize;
      if (tally.bytes > limits.unzippedBytes)
        throw tooLarge(
          `A file can have ${limits.unzippedBytes / 1024 / 1024} MB at most when unzipped.`,
        );
      entries.set(entry.fileName, await buffer(await zip.openReadStreamPromise(entry)));
    }
  } catch (error) {
    if (error instanceof ExchangeError) throw error;
    throw new ExchangeError(`This file is damaged or cut short: ${(error as Error).message}`);
  }
  return entries;
}
