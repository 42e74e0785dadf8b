import { escapeAttribute, unescapeHtml } from './richText/escapeHtml';

// This runs on every live request. It needs no parser, because clean HTML puts `href` first, nests
// no links, and has angle brackets only in tags.
const pageLink = /<a href="page:([^"#]*)(#[^"]*)?"([^>]*)>(.*?)<\/a>/gs;

/** The ids or names of the pages that clean rich text links to, each once. */
export function linkedPages(html: string): string[] {
  if (!html.includes('"page:')) return [];
  return [
    ...new Set(Array.from(html.matchAll(pageLink), ([, target = '']) => unescapeHtml(target))),
  ];
}

/**
 * Replaces `page:<target>` in each link of clean rich text, and keeps its fragment. Where `hrefOf`
 * gives `undefined`, the link goes and its text stays.
 *
 * @example mapPageLinks(html, (id) => liveUrls.get(id))
 */
export function mapPageLinks(html: string, hrefOf: (target: string) => string | undefined): string {
  return html.replace(pageLink, (_, target: string, fragment = '', rest: string, text: string) => {
    const href = hrefOf(unescapeHtml(target));
    if (href === undefined) return text;
    return `<a href="${escapeAttribute(href)}${fragment}"${rest}>${text}</a>`;
  });
}
