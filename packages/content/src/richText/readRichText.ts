import { ContentError } from '../contentError';
import { canonicalTag, type HtmlRule } from '../htmlRule';
import { allowedAttributes } from './allowedAttributes';
import { Flow } from './flow';
import { marksInside } from './marksInside';
import { emptyParagraph, isHeading } from './model';
import type { BlockNode, Container, Mark, Paragraph } from './model';
import { attributeOf, isElement, parseHtml, richTextLimits } from './parseHtml';
import type { HtmlElement, HtmlNode } from './parseHtml';
import { squareUpTable } from './squareUpTable';
import { isFromWordProcessor, plainMarkup } from './wordProcessors';

interface Scope {
  rule: HtmlRule;
  flow: Flow;
  marks: Mark[];
  /** What loose text becomes here. */
  paragraph: Omit<Paragraph, 'inlines'>;
  depth: number;
  allowance: { cells: number };
  dropsLayout: boolean;
}

const tagSet = (names: string): Set<string> => new Set(names.split(/\s+/));

const neverShown = tagSet('script style template title iframe noembed noframes');

/** When one of these is unwrapped, its text must still not run into its neighbours'. */
const startsOwnLine = tagSet(`
  address article aside blockquote caption center dd details dialog div dl dt fieldset figcaption
  figure footer form header hgroup hr legend li listing main nav ol option pre section summary
  table td textarea th tr ul xmp`);

const plainParagraph = { tag: 'p', attributes: {} };

/** Reads any HTML into the blocks that `rule` allows. Other tags are unwrapped, and keep their text. */
export function readRichText(html: string, rule: HtmlRule): BlockNode[] {
  const nodes = parseHtml(html);
  const dropsLayout = isFromWordProcessor(nodes);
  const flow = new Flow(dropsLayout);
  readAll(dropsLayout ? plainMarkup(nodes) : nodes, {
    rule,
    flow,
    marks: [],
    paragraph: plainParagraph,
    depth: 0,
    allowance: { cells: richTextLimits.tableCells },
    dropsLayout,
  });
  const blocks = flow.finish();
  addDefaults(blocks, rule);
  return blocks;
}

/** Some blocks were not in the HTML, such as the paragraph around loose text. */
function addDefaults(blocks: BlockNode[], rule: HtmlRule): void {
  for (const block of blocks) {
    const style = block.attributes.class ?? rule.tags[block.tag]?.class?.default;
    if (style) block.attributes = { ...block.attributes, class: style };
    if ('children' in block) addDefaults(block.children, rule);
  }
}

/** The text of a code listing, with its spaces and lines as they are. */
export function listingText(nodes: HtmlNode[]): string {
  const parts = nodes.map((node) => {
    if (!isElement(node)) return 'value' in node ? node.value.replace(/\r\n?/g, '\n') : '';
    if (neverShown.has(node.tagName)) return '';
    if (node.tagName === 'br') return '\n';
    const text = listingText(node.childNodes);
    const isLine = node.tagName === 'p' || startsOwnLine.has(node.tagName);
    return isLine && !text.endsWith('\n') ? `${text}\n` : text;
  });
  return parts.join('');
}

function readAll(nodes: HtmlNode[], scope: Scope): void {
  for (const node of nodes) {
    if (isElement(node)) readElement(node, scope);
    else if ('value' in node) addText(node.value, scope);
  }
}

function readElement(element: HtmlElement, around: Scope): void {
  const tag = canonicalTag(element.tagName);
  if (neverShown.has(tag)) return;
  const scope = { ...around, marks: marksInside(element, around.marks, around.rule) };
  const isAllowed = Object.hasOwn(scope.rule.tags, tag);

  if (tag === 'br') addLineBreak(scope);
  else if (tag === 'img') readImage(element, scope);
  else if (tag === 'pre') readListing(element, scope);
  else if (tag === 'p') readParagraph(element, tag, scope);
  else if (isHeading(tag)) readParagraph(element, nearestHeading(tag, scope.rule), scope);
  else if (isAllowed && tag === 'hr') scope.flow.addBlock(container(element, tag, [], scope));
  else if (isAllowed && tag === 'blockquote') readQuote(element, scope);
  else if (isAllowed && (tag === 'ul' || tag === 'ol')) readList(element, tag, scope);
  else if (isAllowed && tag === 'table') readTable(element, scope);
  else if (startsOwnLine.has(tag)) readApart(element.childNodes, scope);
  else readAll(element.childNodes, scope);
}

/** A heading of a level that is not allowed stays a heading if it can, and rather a lesser one. */
function nearestHeading(tag: string, rule: HtmlRule): string {
  const allowed = ['h2', 'h3', 'h4', 'h5', 'h6'].filter((heading) => rule.tags[heading]);
  return allowed.find((heading) => heading >= tag) ?? allowed.at(-1) ?? 'p';
}

function addText(text: string, { flow, marks, paragraph }: Scope): void {
  flow.addInline({ text, marks }, paragraph);
}

function addLineBreak(scope: Scope): void {
  const { flow, marks, paragraph, rule } = scope;
  if (rule.tags.br) flow.addInline({ tag: 'br', attributes: {}, marks }, paragraph);
  else addText(' ', scope);
}

function readImage(element: HtmlElement, scope: Scope): void {
  const { flow, marks, paragraph, rule } = scope;
  const attributes = allowedAttributes(element, 'img', rule);
  if (rule.tags.img && attributes.src) flow.addInline({ tag: 'img', attributes, marks }, paragraph);
  else if (attributes.alt) addText(` ${attributes.alt} `, scope);
}

function readApart(nodes: HtmlNode[], scope: Scope): void {
  scope.flow.endParagraph();
  readAll(nodes, scope);
  scope.flow.endParagraph();
}

function paragraphLike(element: HtmlElement, tag: string, { rule }: Scope): Scope['paragraph'] {
  const attributes = allowedAttributes(element, tag, rule);
  return { tag, attributes, id: attributeOf(element, 'data-id') };
}

function readParagraph(element: HtmlElement, tag: string, scope: Scope): void {
  const paragraph = paragraphLike(element, tag, scope);
  const before = scope.flow.length;
  readApart(element.childNodes, { ...scope, paragraph });
  if (scope.flow.length > before || scope.dropsLayout) return;
  // The writer's cursor may be in it.
  scope.flow.addBlock({ ...paragraph, inlines: [] });
}

function readListing(element: HtmlElement, scope: Scope): void {
  const text = listingText(element.childNodes);
  if (scope.rule.tags.pre) {
    const inlines = text.trim() ? [{ text, marks: [] }] : [];
    return scope.flow.addBlock({ ...paragraphLike(element, 'pre', scope), inlines });
  }
  const inside = { ...scope, paragraph: paragraphLike(element, 'p', scope) };
  scope.flow.endParagraph();
  for (const [index, line] of text.trim().split('\n').entries()) {
    if (index > 0) addLineBreak(inside);
    addText(line, inside);
  }
  scope.flow.endParagraph();
}

function readQuote(element: HtmlElement, scope: Scope): void {
  const children = blocksOf(element.childNodes, scope);
  scope.flow.endParagraph();
  if (children.length > 0) scope.flow.addBlock(container(element, 'blockquote', children, scope));
}

function readList(element: HtmlElement, tag: string, scope: Scope): void {
  const items: Container[] = [];
  // What lies between items, most often a sublist, belongs to the item before it.
  let strays: HtmlNode[] = [];
  const placeStrays = (): void => {
    const blocks = blocksOf(strays, scope);
    const last = items.at(-1);
    if (last) last.children = last.children.concat(blocks);
    else if (blocks.length > 0) items.push({ tag: 'li', attributes: {}, children: blocks });
    strays = [];
  };
  for (const child of element.childNodes) {
    if (isElement(child) && child.tagName === 'li') {
      placeStrays();
      items.push(container(child, 'li', blocksOf(child.childNodes, scope), scope));
    } else strays.push(child);
  }
  placeStrays();

  // The editor needs every item to start with a paragraph.
  for (const { children } of items) {
    if (children[0]?.tag !== 'p') children.unshift(emptyParagraph());
  }
  scope.flow.endParagraph();
  if (items.length > 0) scope.flow.addBlock(container(element, tag, items, scope));
}

/** The parser has already moved whatever else a table held out of it. */
function readTable(element: HtmlElement, scope: Scope): void {
  const childrenOf = (parent: HtmlElement, ...tags: string[]): HtmlElement[] =>
    parent.childNodes.filter(isElement).filter(({ tagName }) => tags.includes(tagName));
  const readRow = (row: HtmlElement, isHeader: boolean): Container => {
    const cells = childrenOf(row, 'th', 'td').map((cell) => {
      const blocks = blocksOf(cell.childNodes, scope);
      const tag = isHeader ? 'th' : cell.tagName;
      return container(cell, tag, blocks.length > 0 ? blocks : [emptyParagraph()], scope);
    });
    return container(row, 'tr', cells, scope);
  };

  readApart(childrenOf(element, 'caption'), scope);
  const rows = childrenOf(element, 'thead', 'tbody', 'tfoot').flatMap((section) =>
    childrenOf(section, 'tr').map((row) => readRow(row, section.tagName === 'thead')),
  );
  if (rows.every((row) => row.children.length === 0)) return;
  squareUpTable(rows, scope.allowance);
  const body = { tag: 'tbody', attributes: {}, children: rows };
  scope.flow.addBlock(container(element, 'table', [body], scope));
}

function blocksOf(nodes: HtmlNode[], scope: Scope): BlockNode[] {
  if (scope.depth === richTextLimits.blockDepth) {
    throw new ContentError(
      `This text has lists, quotes or tables nested more than ${richTextLimits.blockDepth} deep.`,
    );
  }
  const flow = new Flow(scope.dropsLayout);
  readAll(nodes, { ...scope, flow, paragraph: plainParagraph, depth: scope.depth + 1 });
  return flow.finish();
}

function container(
  element: HtmlElement,
  tag: string,
  children: BlockNode[],
  { rule }: Scope,
): Container {
  return { tag, attributes: allowedAttributes(element, tag, rule), children };
}
