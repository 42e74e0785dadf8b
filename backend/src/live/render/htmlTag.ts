import { escapeHtml, type ImageView } from '@waystation/content';

type Attributes = Record<string, string | number | undefined>;

/** `inner` is HTML already. Without it the element is a void one. */
export function htmlTag(name: string, attributes: Attributes, inner?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeHtml(String(value))}"`);
  return `<${name}${written.join('')}>${inner === undefined ? '' : `${inner}</${name}>`}`;
}

export function imageTag({ src, srcset, width, height, alt = '' }: ImageView): string {
  const sizes = srcset && width ? `(max-width: ${width}px) 100vw, ${width}px` : undefined;
  return htmlTag('img', { src, srcset, sizes, width, height, alt });
}
