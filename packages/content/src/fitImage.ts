import type { ImageFormat } from './cmsSite';
import type { FocalPoint } from './documentContent';

export interface Size {
  width: number;
  height: number;
}

export type ImageType = ImageFormat['fileTypes'][number];

export const imageTypes: readonly ImageType[] = ['jpeg', 'png', 'gif', 'webp', 'avif'];

/** Where a format sets no maximum. */
const largest: Size = { width: 2400, height: 8000 };

const srcsetWidths = [320, 640, 960, 1280, 1920];

/** When the bounds cross, the lower one wins. */
function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(value, highest));
}

/**
 * The size nearest to the picture's own that the format allows. It is cropped only when no scale
 * would fit, and enlarged only to reach a minimum.
 */
export function fitSize(source: Size, format?: Pick<ImageFormat, 'width' | 'height'>): Size {
  const { min: minWidth = 1, max: maxWidth = Math.max(minWidth, largest.width) } =
    format?.width ?? {};
  const { min: minHeight = 1, max: maxHeight = Math.max(minHeight, largest.height) } =
    format?.height ?? {};
  const ratio = clamp(source.width / source.height, minWidth / maxHeight, maxWidth / minHeight);
  const width = clamp(
    Math.min(source.width, source.height * ratio),
    Math.max(minWidth, minHeight * ratio),
    Math.min(maxWidth, maxHeight * ratio),
  );
  return {
    width: clamp(Math.round(width), minWidth, maxWidth),
    height: clamp(Math.round(width / ratio), minHeight, maxHeight),
  };
}

/** The same shape at the widths that `srcset` offers, ending with `size` itself. */
export function smallerSizes(size: Size): Size[] {
  const smaller = srcsetWidths
    .filter((width) => width < size.width * 0.9)
    .map((width) => ({ width, height: Math.round((size.height * width) / size.width) || 1 }));
  return [...smaller, size];
}

/** The largest part of `source` in the shape of `target`, as nearly centred on the point as fits. */
export function cropAround(
  { x, y }: FocalPoint,
  source: Size,
  target: Size,
): Size & { left: number; top: number } {
  const scale = Math.min(source.width / target.width, source.height / target.height);
  const width = clamp(Math.round(target.width * scale), 1, source.width);
  const height = clamp(Math.round(target.height * scale), 1, source.height);
  return {
    width,
    height,
    left: clamp(Math.round(x * source.width - width / 2), 0, source.width - width),
    top: clamp(Math.round(y * source.height - height / 2), 0, source.height - height),
  };
}

/** The picture's own type when the format allows it, and otherwise the first that it lists. */
export function fitType(mimeType: string, format?: Pick<ImageFormat, 'fileTypes'>): ImageType {
  const listed = format?.fileTypes ?? [];
  const own = (listed.length > 0 ? listed : imageTypes).find((one) => mimeType === `image/${one}`);
  return own ?? listed[0] ?? (mimeType === 'image/tiff' ? 'jpeg' : 'png');
}
