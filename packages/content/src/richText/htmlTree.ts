import { defaultTreeAdapter, html } from 'parse5';
import { isElement, type HtmlElement, type HtmlNode } from './parseHtml';

export function newElement(
  tag: string,
  childNodes: HtmlNode[],
  attributes: Record<string, string> = {},
): HtmlElement {
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  return { ...defaultTreeAdapter.createElement(tag, html.NS.HTML, attrs), childNodes };
}

/** The first of these nodes or their descendants that passes the test, in reading order. */
export function findNode(
  nodes: HtmlNode[],
  test: (node: HtmlNode) => unknown,
): HtmlNode | undefined {
  for (const node of nodes) {
    const found = test(node) ? node : isElement(node) && findNode(node.childNodes, test);
    if (found) return found;
  }
  return undefined;
}

export function textOf(nodes: HtmlNode[]): string {
  return nodes
    .map((node) => (isElement(node) ? textOf(node.childNodes) : 'value' in node ? node.value : ''))
    .join('');
}

/** Comments and the spaces between tags. */
export function isFiller(node: HtmlNode): boolean {
  return !isElement(node) && !textOf([node]).trim();
}
