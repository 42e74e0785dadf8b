import { findNode, newElement } from './htmlTree';
import { isHeading } from './model';
import { attributeOf, isElement, type HtmlElement, type HtmlNode } from './parseHtml';
import { nestListParagraphs, unlistHeadings } from './wordProcessorLists';

/** An element fits when one of these attributes matches. */
type Traits = Record<string, RegExp>;

const signs: Traits = { id: /^docs-internal-guid/, class: /^Mso[A-Z]/, style: /(^|[;\s])mso-/ };

/** Hidden text, reviewers' comments, and the pictures of check boxes. */
const notContent: Traits = {
  style: /(^|[;\s])(display:\s*none|mso-element:\s*comment-list)/i,
  class: /^msocomanchor$/,
  'aria-roledescription': /^checkbox$/,
};

/** Bookmarks do not come along, so links to them would lead nowhere. */
const bookmark = /^#(_|heading=|bookmark=)/;

function has(element: HtmlElement, traits: Traits): boolean {
  return element.attrs.some(
    ({ name, value }) => Object.hasOwn(traits, name) && traits[name]?.test(value),
  );
}

/** Whether this HTML was written by Word or Google Docs. Clean rich text never seems so. */
export function isFromWordProcessor(nodes: HtmlNode[]): boolean {
  return !!findNode(nodes, (node) => isElement(node) && has(node, signs));
}

/** Rewrites what Word and Google Docs say in ways of their own as the tags that mean it. */
export function plainMarkup(nodes: HtmlNode[]): HtmlNode[] {
  // A page's title is its only `h1`. Moving every heading down keeps the outline.
  const shift = findNode(nodes, ({ nodeName }) => nodeName === 'h1') ? 1 : 0;

  const rewriteAll = (siblings: HtmlNode[]): HtmlNode[] =>
    nestListParagraphs(siblings.flatMap((node) => (isElement(node) ? rewrite(node) : node)));

  function rewrite(element: HtmlElement): HtmlNode[] {
    if (has(element, notContent)) return [];
    const wordStyle = attributeOf(element, 'class') ?? '';
    element.childNodes = rewriteAll(element.childNodes);
    element.attrs = element.attrs.filter(
      ({ name, value }) =>
        !(name === 'class' && /\bMso/.test(value)) && !(name === 'href' && bookmark.test(value)),
    );
    if (isHeading(element.tagName)) {
      element.tagName = `h${Math.min(Number(element.tagName[1]) + shift, 6)}`;
    }
    if (/^MsoTitle/.test(wordStyle)) element.tagName = 'h2';
    if (/^Mso(Intense)?Quote/.test(wordStyle)) return [newElement('blockquote', [element])];
    return unlistHeadings(element);
  }

  return rewriteAll(nodes);
}
