import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Middleware } from 'koa';
import { WaystationError } from '../platform/errors';
import { sendCompressed } from '../platform/http/sendCompressed';
import { readFolder, type Files } from '../platform/readFolder';
import { contentHash } from '../platform/contentHash';

/** No inline or evaluated script. The nonce is for the few styles that libraries inject. */
function contentSecurityPolicy(nonce: string): string {
  return [
    "default-src 'self'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data: https:",
    // Vite puts a pilet's fonts into its styles.
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** Serves the shell's files, and its page for every other address, which the router then reads. */
export async function serveShell(folder: string): Promise<Middleware> {
  const files: Files = existsSync(folder) ? await readFolder(folder) : new Map();
  const etags = new Map([...files].map(([name, content]) => [name, contentHash(content)]));
  const page = files.get('index.html')?.toString();

  return async (http) => {
    const name = http.path.slice(1);
    if (!['GET', 'HEAD'].includes(http.method) || /^(api|graphql|_)(\/|$)/.test(name)) {
      throw new WaystationError('NOT_FOUND', `There is no route ${http.method} ${http.path}.`);
    }
    const file = name === 'index.html' ? undefined : files.get(name);
    if (file) {
      http.type = path.posix.extname(name);
      http.etag = etags.get(name) ?? '';
      http.set('Cache-Control', 'no-cache');
      http.status = 200;
      if (http.fresh) http.status = 304;
      else await sendCompressed(http, file);
      return;
    }
    if (!page)
      throw new WaystationError('UNAVAILABLE', 'The portal is not built. Run "npm run build".');
    const nonce = randomBytes(16).toString('base64');
    http.set('Content-Security-Policy', contentSecurityPolicy(nonce));
    http.type = 'html';
    http.body = page.replaceAll('__CSP_NONCE__', nonce);
  };
}
