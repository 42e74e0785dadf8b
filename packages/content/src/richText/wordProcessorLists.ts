import { findNode, isFiller, newElement, textOf } from './htmlTree';
import { isHeading } from './model';
import { attributeOf, isElement, type HtmlElement, type HtmlNode } from './parseHtml';

/** Word writes no lists, only paragraphs that each name their list and level and start with a marker. */
interface Item {
  listId: string;
  level: number;
  marker: string;
}

interface OpenList extends Item {
  element: HtmlElement;
  lastItem: HtmlElement;
}

/** "2.", "Step 2", "b)" and "(iv)" count. "o" and "§" are bullets in a symbol font. */
const counting = /\p{N}|^\(?\p{L}+[.)、]$/u;

/** Turns each run of Word's list paragraphs among these siblings into nested lists. */
export function nestListParagraphs(siblings: HtmlNode[]): HtmlNode[] {
  const nested: HtmlNode[] = [];
  let open: OpenList[] = [];
  for (const node of siblings) {
    const item = isElement(node) && takeItem(node);
    if (!item || isHeading(node.tagName)) {
      if (item && counting.test(item.marker)) prefix(node, item.marker);
      if (!isFiller(node)) open = [];
      nested.push(node);
      continue;
    }
    open = open.filter((list) => list.level < item.level || continues(list, item));
    const lastItem = newElement('li', [node]);
    const innermost = open.at(-1);
    if (innermost?.level === item.level) {
      innermost.element.childNodes.push(lastItem);
      innermost.lastItem = lastItem;
    } else {
      const element = newElement(tagOf(item), [lastItem], { start: numberIn(item.marker) });
      (innermost?.lastItem.childNodes ?? nested).push(element);
      open.push({ ...item, element, lastItem });
    }
  }
  return nested;
}

/** Google Docs puts numbered headings into lists. As from Word, the number becomes their first word. */
export function unlistHeadings(list: HtmlElement): HtmlNode[] {
  if (list.tagName !== 'ol' && list.tagName !== 'ul') return [list];
  const items = list.childNodes.filter(isElement).filter(({ tagName }) => tagName === 'li');
  const startsWithHeading = ({ childNodes }: HtmlElement): boolean => {
    const first = childNodes.find((child) => !isFiller(child));
    return !!first && isElement(first) && isHeading(first.tagName);
  };
  if (items.length === 0 || !items.every(startsWithHeading)) return [list];

  const start = Number(attributeOf(list, 'start')) || 1;
  items.forEach((item, index) => {
    if (list.tagName === 'ol') prefix(item, `${start + index}.`);
    Object.assign(item, { tagName: 'div', attrs: [] });
  });
  return list.childNodes;
}

function continues(list: OpenList, item: Item): boolean {
  if (list.level !== item.level || list.element.tagName !== tagOf(item)) return false;
  return tagOf(item) === 'ul' || list.listId === item.listId;
}

function tagOf({ marker }: Item): string {
  return counting.test(marker) ? 'ol' : 'ul';
}

function numberIn(marker: string): string {
  return marker.match(/\d+/g)?.at(-1) ?? '1';
}

/** Reads a list paragraph, and takes its marker out of it. */
function takeItem(paragraph: HtmlElement): Item | undefined {
  if (paragraph.tagName !== 'p' && !isHeading(paragraph.tagName)) return undefined;
  const style = attributeOf(paragraph, 'style') ?? '';
  const [, listId, level] = /mso-list:\s*(l\d+)\s+level(\d)/i.exec(style) ?? [];
  if (!listId) return undefined;
  const holder = findNode(
    paragraph.childNodes,
    (node) => isElement(node) && /mso-list:\s*ignore/i.test(attributeOf(node, 'style') ?? ''),
  );

  if (!holder || !isElement(holder)) return undefined;
  return { listId, level: Number(level), marker: textOf(holder.childNodes.splice(0)).trim() };
}

function prefix(element: HtmlElement, number: string): void {
  const first = findNode(element.childNodes, (node) => 'value' in node && node.value.trim());
  if (first && 'value' in first) first.value = `${number} ${first.value}`;
}
