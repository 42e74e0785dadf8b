import { existsSync } from 'node:fs';
import path from 'node:path';

const names = ['chromium', 'chromium-browser', 'google-chrome'];

/** A Chromium on `PATH`, else the Linux one that npm installed, else Playwright's own. */
export async function findChromium(): Promise<string | undefined> {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find((file) => existsSync(file));
  if (onPath || process.platform !== 'linux') return onPath;

  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}
