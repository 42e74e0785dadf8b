import { attributeOf, isElement, parseHtml } from '@waystation/content';
import type { HtmlElement, HtmlNode } from '@waystation/content';
import { defaultTreeAdapter as tree, html, serialize } from 'parse5';
import { absoluteUrl, decoded } from './pageHref';
import { renderInlineMarkdown } from './renderMarkdown';

export interface Surroundings {
  /** The new `href` of a relative link, or `undefined` when it leads to no page. */
  hrefFor(href: string): string | undefined;
  /** The new `src` of a relative image, or `undefined` when there is no such file. */
  srcFor(source: string): string | undefined;
  warn(message: string): void;
}

const checkbox = (isChecked: boolean): string => (isChecked ? '☑ ' : '☐ ');

/** Rewrites what a Markdown file says in ways that rich text lacks into ways that it has. */
export function adaptHtml(nodes: HtmlNode[], around: Surroundings, isInAside = false): HtmlNode[] {
  return nodes.flatMap((node) => {
    if (!isElement(node)) return node;
    const { tagName } = node;
    if (tagName === 'label') node.childNodes = parseHtml(renderInlineMarkdown(serialize(node)));
    node.childNodes = adaptHtml(node.childNodes, around, isInAside || tagName === 'aside');

    if (tagName === 'a') return adaptLink(node, around);
    if (tagName === 'img') return adaptImage(node, around, isInAside);
    if (tagName === 'aside') return element('blockquote', node.childNodes);
    if (tagName === 'input' && attributeOf(node, 'type') === 'checkbox') {
      return tree.createTextNode(checkbox(attributeOf(node, 'checked') !== undefined));
    }
    if (tagName === 'li') adaptTask(node);
    if (tagName === 'pre') dropLastLineEnd(node);
    return node;
  });
}

function adaptLink(link: HtmlElement, { hrefFor, warn }: Surroundings): HtmlNode[] {
  const href = link.attrs.find(({ name }) => name === 'href');
  if (!href || absoluteUrl.test(href.value)) return [link];
  const target = hrefFor(href.value);
  if (target) href.value = target;
  // A path from the root may be one that the site already has.
  if (target || href.value.startsWith('/')) return [link];
  warn(`The link to ${decoded(href.value)} leads to no page, so only its text was kept.`);
  return link.childNodes;
}

function adaptImage(
  image: HtmlElement,
  { srcFor, warn }: Surroundings,
  isInAside: boolean,
): HtmlNode[] {
  const source = attributeOf(image, 'src') ?? '';
  if (/^((https?:)?\/\/|data:image\/)/i.test(source)) return [image];
  const src = srcFor(source);
  if (src)
    return [
      {
        ...image,
        attrs: image.attrs.map((one) => (one.name === 'src' ? { ...one, value: src } : one)),
      },
    ];
  const alt = attributeOf(image, 'alt');
  // Beside a pull quote it is the speaker's portrait, and its description is no part of the quote.
  const standIn = alt && !isInAside ? [element('em', [tree.createTextNode(alt)])] : [];
  const outcome = standIn.length > 0 ? 'Its description stands in for it.' : 'It was left out.';
  warn(`The image ${decoded(source.slice(0, 200))} is not in the folder. ${outcome}`);
  return standIn;
}

function adaptTask(item: HtmlElement): void {
  const holder = item.childNodes.filter(isElement).find(({ tagName }) => tagName === 'p') ?? item;
  const [first] = holder.childNodes;
  if (!first || !tree.isTextNode(first)) return;
  first.value = first.value.replace(/^\[([ x])\] /i, (_, mark) => checkbox(mark !== ' '));
}

/** It would be a blank last line in the editor. */
function dropLastLineEnd({ childNodes }: HtmlElement): void {
  const last = childNodes.at(-1);
  if (last && isElement(last)) dropLastLineEnd(last);
  else if (last && tree.isTextNode(last)) last.value = last.value.replace(/\n$/, '');
}

function element(tagName: string, childNodes: HtmlNode[]): HtmlElement {
  return { ...tree.createElement(tagName, html.NS.HTML, []), childNodes };
}
