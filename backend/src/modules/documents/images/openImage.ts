import { readFile } from 'node:fs/promises';
import { documentLimits } from '@waystation/content';
import type { Sharp, SharpOptions } from 'sharp';

export const svgType = 'image/svg+xml';

/** Turning or decoding a picture may hold all of it in memory, so only this many pictures are open at a time. */
const maxAtOnce = 2;

/** A small drawing can ask for any amount of work. */
const maxSeconds = 120;

const waiting: (() => void)[] = [];
let running = 0;

/** Runs work on pictures in its turn. */
export async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (running < maxAtOnce) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

export async function openImage(
  path: string,
  mimeType: string,
  options?: SharpOptions,
): Promise<Sharp> {
  // It is a large native library, which a server that is starting does not need yet.
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  // Read from a path, a drawing could pull in the files beside it.
  const input = mimeType === svgType ? await readFile(path) : path;
  const limits = { limitInputPixels: documentLimits.pixels, failOn: 'error' } as const;
  return sharp(input, { ...limits, ...options }).timeout({ seconds: maxSeconds });
}
