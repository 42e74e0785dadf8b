import { widestHtmlRule, type HtmlRule } from '../htmlRule';
import { paragraphsIn, wordsOf, type Paragraph } from '../richText/model';
import { parseHtml } from '../richText/parseHtml';
import { readInlines } from '../richText/readInlines';
import { listingText, readRichText } from '../richText/readRichText';
import { writeInlines, writeRichText } from '../richText/writeRichText';

export type ParagraphKind = 'heading' | 'paragraph' | 'listItem' | 'quote' | 'cell' | 'code';

const kindsByParent: Record<string, ParagraphKind> = {
  li: 'listItem',
  blockquote: 'quote',
  th: 'cell',
  td: 'cell',
};

/** Each paragraph that has words, as inline HTML at the address `<owner>/<paragraph id>`. */
export function paragraphSegments(
  owner: string,
  html: string,
): { address: string; kind: ParagraphKind; value: string }[] {
  return paragraphsIn(readRichText(html, widestHtmlRule))
    .filter(({ paragraph }) => paragraph.id && wordsOf(paragraph))
    .map(({ paragraph, parentTag }) => ({
      address: `${owner}/${paragraph.id}`,
      kind: kindOf(paragraph, parentTag),
      value: writeInlines(paragraph.inlines),
    }));
}

/** Each value is cleaned as inline HTML, so none can add, remove or end a paragraph. */
export function withParagraphs(
  owner: string,
  html: string,
  values: Readonly<Record<string, string>>,
  rule: HtmlRule,
): string {
  const nodes = readRichText(html, widestHtmlRule);
  for (const { paragraph } of paragraphsIn(nodes)) {
    const value = values[`${owner}/${paragraph.id}`];
    if (value === undefined) continue;
    paragraph.inlines =
      paragraph.tag === 'pre'
        ? [{ text: listingText(parseHtml(value)), marks: [] }]
        : readInlines(value, rule);
  }
  return writeRichText(nodes);
}

function kindOf({ tag }: Paragraph, parentTag: string): ParagraphKind {
  if (tag === 'p') return kindsByParent[parentTag] ?? 'paragraph';
  return tag === 'pre' ? 'code' : 'heading';
}
