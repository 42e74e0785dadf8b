import { text } from 'node:stream/consumers';
import { fromBufferPromise } from 'yauzl';
import { ExchangeError, limits, tooLarge } from '../ExchangeError';

const maxEntries = 10_000;

/** The XML parts of an Office file, by their names in lower case. The library stops one that outgrows its stated size. */
export async function unzipParts(bytes: Uint8Array): Promise<Map<string, string>> {
  const parts = new Map<string, string>();
  try {
    const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    if (zip.entryCount > maxEntries) throw tooLarge('A workbook can have 10,000 parts at most.');
    let size = 0;
    for await (const entry of zip.eachEntry()) {
      if (!/\.(xml|rels)$/i.test(entry.fileName)) continue;
      size += entry.uncompressedSize;
      if (size > limits.unzippedBytes)
        throw tooLarge(
          `A workbook can have ${limits.unzippedBytes / 1024 / 1024} MB at most when unzipped.`,
        );
      parts.set(entry.fileName.toLowerCase(), await text(await zip.openReadStreamPromise(entry)));
    }
  } catch (error) {
    if (error instanceof ExchangeError) throw error;
    throw new ExchangeError(`This workbook is damaged or cut short: ${(error as Error).message}`);
  }
  return parts;
}
