import { LRUCache } from 'lru-cache';
import { widestHtmlRule, type HtmlRule } from '../htmlRule';
import { paragraphsIn, wordsOf, type BlockNode, type Paragraph } from '../richText/model';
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

interface ParagraphSegment {
  address: string;
  kind: ParagraphKind;
  value: string;
}

/** Saving, publishing and indexing each ask about the same text, and parsing it is most of their work. */
const lately = /* @__PURE__ */ new LRUCache<string, ParagraphSegment[]>({
  maxSize: 3_000_000,
  sizeCalculation: (_segments, html) => html.length + 100,
});

function segmentsIn(blocks: BlockNode[]): ParagraphSegment[] {
  return paragraphsIn(blocks)
    .filter(({ paragraph }) => paragraph.id && wordsOf(paragraph))
    .map(({ paragraph, parentTag }) => ({
      address: `/${paragraph.id}`,
      kind: kindOf(paragraph, parentTag),
      value: writeInlines(paragraph.inlines),
    }));
}

/** For text that has just been written from these blocks, and so need not be parsed for its segments. */
export function noteBlocks(html: string, blocks: BlockNode[]): void {
  lately.set(html, segmentsIn(blocks));
}

/** Each paragraph that has words, as inline HTML at the address `<owner>/<paragraph id>`. */
export function paragraphSegments(owner: string, html: string): ParagraphSegment[] {
  const segments = lately.get(html) ?? segmentsIn(readRichText(html, widestHtmlRule));
  lately.set(html, segments);
  return segments.map(({ address, kind, value }) => ({ address: owner + address, kind, value }));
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
