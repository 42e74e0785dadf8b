import { readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { documentLimits } from '@waystation/content';
import { lookup } from 'mime-types';
import { decoded } from './pageHref';

/**
 * A picture inside the imported folder, as the `data:` address of which the server makes a document.
 * A path from the root starts at the folder. Nothing outside it is read, also not through a link.
 */
export function localImage(folder: string, origin: string, source: string): string | undefined {
  const written = decoded(source.replace(/[?#].*/s, '')).replaceAll('\\', '/');
  const type = lookup(written);
  if (!type || !type.startsWith('image/')) return undefined;
  try {
    const root = realpathSync(folder);
    const file = realpathSync(
      path.join(root, written.startsWith('/') ? '' : path.dirname(origin), written),
    );
    if (!file.startsWith(root + path.sep) || statSync(file).size > documentLimits.bytes)
      return undefined;
    const name = encodeURIComponent(path.basename(written));
    return `data:${type};name=${name};base64,${readFileSync(file, 'base64')}`;
  } catch {
    return undefined;
  }
}
