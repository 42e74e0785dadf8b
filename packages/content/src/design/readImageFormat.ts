import type { ImageFormat, SizeRange } from '../cmsSite';
import type { Declaration } from './Declaration';

const fileTypes = new Map<string, ImageFormat['fileTypes'][number]>([
  ['jpg', 'jpeg'],
  ['jpeg', 'jpeg'],
  ['png', 'png'],
  ['gif', 'gif'],
  ['webp', 'webp'],
  ['avif', 'avif'],
]);

function rangeOf(side: Declaration | undefined): SizeRange {
  if (!side) return {};
  const [size, min, max] = ['size', 'minSize', 'maxSize'].map((name) => side.wholeNumber(name));
  const least = Math.max(1, size ?? 1, min ?? 1);
  const most = Math.min(size ?? Infinity, max ?? Infinity);
  if (least > most) side.fail(`No image has at least ${least} and at most ${most} pixels.`);
  return { min: size ?? min, max: size ?? max };
}

export function readImageFormat(format: Declaration): ImageFormat {
  const types = format.list('formats').flatMap((name) => {
    const type = fileTypes.get(name.toLowerCase().replace(/^\./, ''));
    if (!type) format.warn(`Images are not written as "${name}". Use JPG, PNG, GIF, WEBP or AVIF.`);
    return type ?? [];
  });
  return {
    id: format.id,
    fileTypes: [...new Set(types)],
    width: rangeOf(format.child('Width')),
    height: rangeOf(format.child('Height')),
  };
}
