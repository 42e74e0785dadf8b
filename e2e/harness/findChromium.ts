import { existsSync } from 'node:fs';
import path from 'node:path';

/** The best first. The headless shell takes a quarter less time than a whole browser. */
const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/** A Chromium on `PATH`, else the Linux one that npm installed, else Playwright's own. */
export async function findChromium(): Promise<string | undefined> {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => existsSync(file));
  if (onPath || process.platform !== 'linux') return onPath;

  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}
