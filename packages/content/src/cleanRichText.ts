import { widestHtmlRule, type HtmlRule } from './htmlRule';
import { assignIds } from './richText/assignIds';
import { paragraphsIn, type BlockNode, type Paragraph } from './richText/model';
import { readRichText } from './richText/readRichText';
import { writeRichText } from './richText/writeRichText';

/**
 * Turns any HTML into rich text that obeys `rule`, is safe to show, and has all its visible text.
 * Paragraphs without a `data-id` take over that of their match in `previousHtml`, or get a new one.
 *
 * @throws ContentError when the HTML passes one of the `richTextLimits`.
 * @example cleanRichText('<b onclick="x()">Hi</b>', rule) // '<p data-id="…"><strong>Hi</strong></p>'
 */
export function cleanRichText(html: string, rule: HtmlRule, previousHtml = ''): string {
  const blocks = readRichText(html, rule);
  assignIds(paragraphsOf(blocks), paragraphsOf(readRichText(previousHtml, widestHtmlRule)));
  return writeRichText(blocks);
}

function paragraphsOf(blocks: BlockNode[]): Paragraph[] {
  return paragraphsIn(blocks).map(({ paragraph }) => paragraph);
}
