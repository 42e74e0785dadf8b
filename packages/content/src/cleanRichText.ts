import { widestHtmlRule, type HtmlRule } from './htmlRule';
import { noteBlocks } from './page/richTextSegments';
import { assignIds } from './richText/assignIds';
import { paragraphsIn, type BlockNode, type Paragraph } from './richText/model';
import { readInlines } from './richText/readInlines';
import { readRichText } from './richText/readRichText';
import { writeInlines, writeRichText } from './richText/writeRichText';

/**
 * Turns any HTML into rich text that obeys `rule`, is safe to show, and has all its visible text.
 * Paragraphs without a `data-id` take over that of their match in `previousHtml`, or get a new one.
 *
 * @throws ContentError when the HTML passes one of the `richTextLimits`.
 * @example cleanRichText('<b onclick="x()">Hi</b>', rule) // '<p data-id="…"><strong>Hi</strong></p>'
 */
export function cleanRichText(html: string, rule: HtmlRule, previousHtml = ''): string {
  const blocks = readRichText(html, rule);
  const previous = previousHtml ? readRichText(previousHtml, widestHtmlRule) : [];
  assignIds(paragraphsOf(blocks), paragraphsOf(previous));
  const cleaned = writeRichText(blocks);
  noteBlocks(cleaned, blocks);
  return cleaned;
}

/**
 * Cleans as `cleanRichText` does, for an editor that gives out ids itself. `inline` makes the
 * content of one paragraph out of any number.
 */
export function cleanFragment(html: string, rule: HtmlRule, mode: 'block' | 'inline'): string {
  return mode === 'inline'
    ? writeInlines(readInlines(html, rule))
    : writeRichText(readRichText(html, rule));
}

function paragraphsOf(blocks: BlockNode[]): Paragraph[] {
  return paragraphsIn(blocks).map(({ paragraph }) => paragraph);
}
