import path from 'node:path';
import type { ParameterizedContext } from 'koa';

/** Sends a file whose URL changes whenever its content does. */
export function sendImmutable(http: ParameterizedContext, name: string, content: Buffer): void {
  http.type = path.posix.extname(name);
  http.set('Cache-Control', 'public, max-age=31536000, immutable');
  http.body = content;
}
