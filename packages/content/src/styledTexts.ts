import { attributeOf, isElement, parseHtml, type HtmlNode } from './richText/parseHtml';

/**
 * The plain text of the first piece of clean rich text in each class. Empty pieces do not count.
 *
 * @example styledTexts('<p class="lead">Oak <em>lasts</em></p>').get('lead') // 'Oak lasts'
 */
export function styledTexts(html: string): Map<string, string> {
  const texts = new Map<string, string>();
  const visit = (node: HtmlNode): void => {
    if (!isElement(node)) return;
    for (const name of attributeOf(node, 'class')?.match(/\S+/g) ?? []) {
      const text = texts.get(name) ?? textOf(node).replace(/\s+/g, ' ').trim();
      if (text) texts.set(name, text);
    }
    node.childNodes.forEach(visit);
  };
  if (html.includes(' class="')) parseHtml(html).forEach(visit);
  return texts;
}

function textOf(node: HtmlNode): string {
  if (!isElement(node)) return 'value' in node ? node.value : '';
  const text = node.childNodes.map(textOf).join('');
  return /^(p|h\d|pre|br)$/.test(node.tagName) ? `${text} ` : text;
}
