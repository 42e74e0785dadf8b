import { unescapeHtml } from './richText/escapeHtml';

const paragraphId = /(<(?:p|h[2-6]|pre)) data-id="[^"]*"/g;
const blankParagraph = /<(p|h[2-6])(?: [^>]*)?>(?:\s|&nbsp;|<br>)*<\/\1>/g;
const heading = /<(h[2-6])((?: [^>]*)?)>(.*?)<\/\1>/gs;

/** The fragment that leads to a heading, spelled as GitHub does. */
export function headingAnchor(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

/**
 * Clean rich text as visitors get it: without the editor's ids and blank lines, and with anchors.
 * The texts of one page share `uses`, so that no anchor repeats. A preview keeps the ids.
 */
export function visitorHtml(
  html: string,
  uses = new Map<string, number>(),
  { keepsIds = false } = {},
): string {
  const unique = (anchor: string): string => {
    let candidate = anchor;
    let repeats = uses.get(anchor) ?? 0;
    while (uses.has(candidate)) candidate = `${anchor}-${++repeats}`;
    uses.set(anchor, repeats).set(candidate, uses.get(candidate) ?? 0);
    return candidate;
  };
  return (keepsIds ? html : html.replace(paragraphId, '$1'))
    .replace(blankParagraph, '')
    .replace(heading, (_, tag: string, attributes: string, inner: string) => {
      const text = unescapeHtml(inner.replaceAll('<br>', ' ').replace(/<[^>]*>/g, ''));
      const id = unique(headingAnchor(text) || 'section');
      return `<${tag} id="${id}"${attributes}>${inner}</${tag}>`;
    });
}
