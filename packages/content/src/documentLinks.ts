import { escapeAttribute, unescapeHtml } from './richText/escapeHtml';

/** What an `<img>` needs to show a document. */
export interface ImageView {
  src: string;
  srcset?: string;
  sizes?: string;
  width?: number;
  height?: number;
  alt?: string;
}

export interface DocumentMapping {
  href(target: string): string | undefined;
  image(target: string): ImageView | undefined;
}

// Like page links, these need no parser. Clean HTML puts `src` first, and `alt` right after it.
const reference = /<(?:a href|img src)="document:([^"#]*)/g;
const documentLink = /<a href="document:([^"#]*)(#[^"]*)?"([^>]*)>(.*?)<\/a>/gs;
const documentImage = /<img src="document:([^"#]*)[^"]*"(?: alt="([^"]*)")?([^>]*)>/g;
const emptyLink = /<a [^>]*><\/a>/g;

/** The ids or names of the documents that clean rich text links to or shows, each once. */
export function linkedDocuments(html: string): string[] {
  if (!html.includes('"document:')) return [];
  return [
    ...new Set(Array.from(html.matchAll(reference), ([, target = '']) => unescapeHtml(target))),
  ];
}

/**
 * Replaces `document:<target>` in the links and images of clean rich text. A link without an `href`
 * leaves its text, and an image without a view goes. An image's own description wins over the view's.
 *
 * @example mapDocuments(html, { href: (id) => urls.get(id), image: (id) => views.get(id) })
 */
export function mapDocuments(html: string, mapping: DocumentMapping): string {
  if (!html.includes('"document:')) return html;
  return html
    .replace(documentImage, (_, target: string, alt: string | undefined, rest: string) => {
      const view = mapping.image(unescapeHtml(target));
      return view ? `<img${imageAttributes(view, alt && unescapeHtml(alt))}${rest}>` : '';
    })
    .replace(emptyLink, '')
    .replace(documentLink, (_, target: string, fragment = '', rest: string, text: string) => {
      const href = mapping.href(unescapeHtml(target));
      if (href === undefined) return text;
      return `<a href="${escapeAttribute(href)}${fragment}"${rest}>${text}</a>`;
    });
}

function imageAttributes(view: ImageView, ownAlt?: string): string {
  const { src, srcset, sizes, width, height } = view;
  const alt = ownAlt || (view.alt ?? ownAlt);
  return Object.entries({ src, alt, srcset, sizes, width, height })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeAttribute(String(value))}"`)
    .join('');
}
