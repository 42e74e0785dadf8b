import { widestHtmlRule, type HtmlRule } from './htmlRule';
import type { Block, PageContent } from './pageContent';
import { paragraphsIn, wordsOf, type Inline, type Paragraph } from './richText/model';
import { parseHtml } from './richText/parseHtml';
import { listingText, readRichText } from './richText/readRichText';
import { writeInlines, writeRichText } from './richText/writeRichText';

export type SegmentKind =
  'title' | 'description' | 'heading' | 'paragraph' | 'listItem' | 'quote' | 'cell' | 'code';

/** One piece of a page that is translated by itself. */
export interface Segment {
  /** `title`, `description` or `<block id>/<paragraph id>`. It outlasts edits and moves. */
  address: string;
  kind: SegmentKind;
  /** Plain text for the title and the description, and inline HTML for the rest. */
  value: string;
}

const kindsByParent: Record<string, SegmentKind> = {
  li: 'listItem',
  blockquote: 'quote',
  th: 'cell',
  td: 'cell',
};

/** All that there is to translate in a page, in reading order. */
export function segmentsOf({ fields, placeholders }: PageContent): Segment[] {
  const segments: Segment[] = [{ address: 'title', kind: 'title', value: fields.title }];
  if (fields.description.trim()) {
    segments.push({ address: 'description', kind: 'description', value: fields.description });
  }
  return segments.concat(Object.values(placeholders).flat().flatMap(segmentsOfBlock));
}

/**
 * The page with `values` in place of the segments at those addresses. Each is cleaned as inline
 * HTML, so no value can add, remove or end a paragraph.
 *
 * @example withSegments(content, { title: 'Hallo' }, (id) => htmlRuleFor(cmsSite, id))
 */
export function withSegments(
  content: PageContent,
  values: Record<string, string>,
  ruleFor: (placeholderId: string) => HtmlRule,
): PageContent {
  const { title = content.fields.title, description = content.fields.description } = values;
  const placeholders = Object.entries(content.placeholders).map(([id, blocks]) => [
    id,
    blocks.map((block) => blockWith(block, values, ruleFor(id))),
  ]);
  return {
    ...content,
    fields: { ...content.fields, title, description },
    placeholders: Object.fromEntries(placeholders),
  };
}

function segmentsOfBlock(block: Block): Segment[] {
  return paragraphsIn(readRichText(block.html, widestHtmlRule))
    .filter(({ paragraph }) => paragraph.id && wordsOf(paragraph))
    .map(({ paragraph, parentTag }) => ({
      address: addressOf(block, paragraph),
      kind: kindOf(paragraph, parentTag),
      value: writeInlines(paragraph.inlines),
    }));
}

function blockWith(block: Block, values: Record<string, string>, rule: HtmlRule): Block {
  const nodes = readRichText(block.html, widestHtmlRule);
  for (const { paragraph } of paragraphsIn(nodes)) {
    const value = values[addressOf(block, paragraph)];
    if (value === undefined) continue;
    paragraph.inlines =
      paragraph.tag === 'pre'
        ? [{ text: listingText(parseHtml(value)), marks: [] }]
        : inlinesOf(value, rule);
  }
  return { ...block, html: writeRichText(nodes) };
}

/** Paragraphs inside a value become its lines. */
function inlinesOf(value: string, rule: HtmlRule): Inline[] {
  const tags = Object.entries(rule.tags).filter(([tag]) => tag !== 'pre');
  const lines = paragraphsIn(readRichText(value, { tags: Object.fromEntries(tags) }))
    .map(({ paragraph }) => paragraph.inlines)
    .filter((line) => line.length > 0);
  const separator: Inline = rule.tags.br
    ? { tag: 'br', attributes: {}, marks: [] }
    : { text: ' ', marks: [] };
  return lines.flatMap((line, index) => (index === 0 ? line : [separator, ...line]));
}

function addressOf(block: Block, paragraph: Paragraph): string {
  return `${block.id}/${paragraph.id}`;
}

function kindOf({ tag }: Paragraph, parentTag: string): SegmentKind {
  if (tag === 'p') return kindsByParent[parentTag] ?? 'paragraph';
  return tag === 'pre' ? 'code' : 'heading';
}
