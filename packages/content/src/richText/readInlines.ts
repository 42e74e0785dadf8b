import type { HtmlRule } from '../htmlRule';
import { paragraphsIn, type Inline } from './model';
import { readRichText } from './readRichText';

/** Reads any HTML as the content of one paragraph. Paragraphs inside it become its lines. */
export function readInlines(html: string, rule: HtmlRule): Inline[] {
  const tags = Object.entries(rule.tags).filter(([tag]) => tag !== 'pre');
  const lines = paragraphsIn(readRichText(html, { tags: Object.fromEntries(tags) }))
    .map(({ paragraph }) => paragraph.inlines)
    .filter((line) => line.length > 0);
  const separator: Inline = rule.tags.br
    ? { tag: 'br', attributes: {}, marks: [] }
    : { text: ' ', marks: [] };
  return lines.flatMap((line, index) => (index === 0 ? line : [separator, ...line]));
}
