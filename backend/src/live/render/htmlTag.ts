import { escapeHtml, type ImageView } from '@waystation/content';

type Attributes = Record<string, string | number | undefined>;

/** `inner` is HTML already. Without it the element is a void one. */
export function htmlTag(name: string, attributes: Attributes, inner?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeHtml(String(value))}"`);
  return `<${name}${written.join('')}>${inner === undefined ? '' : `${inner}</${name}>`}`;
}

/** Without `sizes`, a browser takes every picture to be as wide as its window. */
export function withSizes(image: ImageView): ImageView {
  const { srcset, width } = image;
  return srcset && width ? { ...image, sizes: `(max-width: ${width}px) 100vw, ${width}px` } : image;
}

export function imageTag(image: ImageView): string {
  const { src, srcset, sizes, width, height, alt = '' } = withSizes(image);
  return htmlTag('img', { src, srcset, sizes, width, height, alt });
}
