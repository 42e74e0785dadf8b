import { escapeAttribute } from './richText/escapeHtml';

// No parser reads this, since a few photographs make HTML longer than rich text may be.
const attribute = String.raw`\s+[^\s<>="']+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s<>"']+))?`;
const dataUrl = String.raw`"data:image/[^"]*"|'data:image/[^']*'|data:image/[^\s>]*`;
/** Google Docs draws the boxes of a check list as images. */
const checkBox = '[^<>]*aria-roledescription="checkbox"';
const embeddedImage = new RegExp(
  String.raw`(<img(?!${checkBox})(?:${attribute}){0,50}?\s+src\s*=\s*)(${dataUrl})`,
  'gi',
);

/** The `data:` addresses of the images in any HTML, each once. Cleaning would drop them. */
export function embeddedImages(html: string): string[] {
  return [...new Set(Array.from(html.matchAll(embeddedImage), ([, , src = '']) => unquoted(src)))];
}

/**
 * Replaces the addresses that `embeddedImages` lists. One without a replacement becomes empty.
 *
 * @example mapEmbeddedImages(html, (dataUrl) => `document:${ids.get(dataUrl)}`)
 */
export function mapEmbeddedImages(
  html: string,
  srcOf: (dataUrl: string) => string | undefined,
): string {
  return html.replace(
    embeddedImage,
    (_, start: string, src: string) => `${start}"${escapeAttribute(srcOf(unquoted(src)) ?? '')}"`,
  );
}

function unquoted(value: string): string {
  return /^["']/.test(value) ? value.slice(1, -1) : value;
}
