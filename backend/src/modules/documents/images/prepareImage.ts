import { stat } from 'node:fs/promises';
import { documentLimits, type Size } from '@waystation/content';
import type { Metadata, Sharp } from 'sharp';
import { invalidField, WaystationError } from '../../../platform/errors';
import { inTurn, openImage, svgType } from './openImage';

interface PreparedImage {
  path: string;
  dimensions: Size;
}

/** A drawing is parsed in memory. One that is larger is kept as a plain file. */
const maxDrawingBytes = 10 * 1024 * 1024;

/** How each kind of picture is written again, with as little loss as is sensible. */
const rewriters: Partial<Record<string, (image: Sharp) => Sharp>> = {
  // Optimizing the coding would hold all of the picture in memory once more.
  'image/jpeg': (image) => image.jpeg({ quality: 92, optimiseCoding: false }),
  'image/png': (image) => image.png(),
  'image/gif': (image) => image.gif(),
  'image/webp': (image) => image.webp({ quality: 92 }),
  'image/avif': (image) => image.avif({ quality: 75, effort: 2 }),
  'image/tiff': (image) => image.tiff({ compression: 'lzw' }),
};

function checkPixels({ width, height }: Size): void {
  if (width * height <= documentLimits.pixels) return;
  const megapixels = (count: number): number => Math.ceil(count / 1_000_000);
  throw new WaystationError(
    'TOO_LARGE',
    `This picture has ${megapixels(width * height)} megapixels, and may have ${megapixels(documentLimits.pixels)} at most.`,
  );
}

/** A place can hide in any of these. TIFF keeps it among its own tags, where it is not reported. */
function hasMetadata({ format, exif, xmp, iptc, comments, orientation = 1 }: Metadata): boolean {
  return format === 'tiff' || orientation > 1 || Boolean(exif ?? xmp ?? iptc ?? comments);
}

async function preparePhoto(
  path: string,
  mimeType: string,
  rewrite: (image: Sharp) => Sharp,
): Promise<PreparedImage> {
  const header = await openImage(path, mimeType, { animated: true, limitInputPixels: false });
  const metadata = await header.metadata();
  checkPixels(metadata);
  const { width, height, pageHeight = height, pages = 1 } = metadata;
  const dimensions = pages > 1 ? { width, height: pageHeight } : metadata.autoOrient;

  const image = await openImage(path, mimeType, { animated: pages > 1, autoOrient: pages === 1 });
  if (!hasMetadata(metadata)) {
    // Only decoding shows that a file is whole.
    await image.resize(8, 8).raw().toBuffer();
    return { path, dimensions };
  }
  await rewrite(image.keepIccProfile()).toFile(`${path}-clean`);
  return { path: `${path}-clean`, dimensions };
}

async function measureDrawing(path: string): Promise<PreparedImage | undefined> {
  if ((await stat(path)).size > maxDrawingBytes) return undefined;
  const drawing = await openImage(path, svgType);
  return drawing.metadata().then(
    ({ width, height }) => ({ path, dimensions: { width, height } }),
    () => undefined,
  );
}

/**
 * Turns a picture upright and takes its metadata out, before anything is stored, so that no size of
 * it can tell where it was taken. One without metadata keeps its bytes. Nothing for other files.
 */
export async function prepareImage(
  path: string,
  mimeType: string,
): Promise<PreparedImage | undefined> {
  if (/^image\/hei[cf]/.test(mimeType)) {
    const message =
      'Most browsers cannot show a HEIC photo, and its location cannot be removed. Export it as JPEG.';
    throw invalidField('file', message);
  }
  if (mimeType === svgType) return inTurn(() => measureDrawing(path));
  const rewrite = rewriters[mimeType];
  if (!rewrite) return undefined;
  return inTurn(() => preparePhoto(path, mimeType, rewrite)).catch((error: Error) => {
    if (error instanceof WaystationError) throw error;
    const cause = error.message.replaceAll(path, 'file').split('\n')[0];
    throw invalidField('file', `This picture cannot be read (${cause}). Save it again.`);
  });
}
