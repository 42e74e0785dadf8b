import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';
import type { ParameterizedContext } from 'koa';
import { brotliOptions } from './brotliOptions';

const compressedFiles = new WeakMap<Buffer, Promise<Buffer>>();

/** For a file that stays in memory, which is then compressed once and not for each request. Set its type first. */
export async function sendCompressed(http: ParameterizedContext, file: Buffer): Promise<void> {
  const isText = /^text\/|javascript|json|svg/.test(http.type);
  if (!isText || !http.get('Accept-Encoding') || !http.acceptsEncodings('br'))
    return void (http.body = file);
  const compressed = compressedFiles.get(file) ?? promisify(brotliCompress)(file, brotliOptions);
  compressedFiles.set(file, compressed);
  http.body = await compressed;
  http.set('Content-Encoding', 'br');
  http.vary('Accept-Encoding');
}
