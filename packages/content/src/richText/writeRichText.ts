import { escapeAttribute, escapeText } from './escapeHtml';
import type { Attributes, BlockNode, Inline, Mark } from './model';
import { requireRichTextSize } from './parseHtml';

/** Ids and repeated marks make HTML grow. What is written must stay short enough to be read again. */
export function writeRichText(blocks: BlockNode[]): string {
  let html = '';
  for (const block of blocks) {
    html += writeBlock(block);
    requireRichTextSize(html);
  }
  return html;
}

function writeBlock(block: BlockNode): string {
  const { tag, attributes } = block;
  if (tag === 'hr') return startTag(tag, attributes);
  if ('children' in block) {
    return `${startTag(tag, attributes)}${writeRichText(block.children)}</${tag}>`;
  }
  const start = startTag(tag, block.id ? { 'data-id': block.id, ...attributes } : attributes);
  const inner = writeInlines(block.inlines);
  return tag === 'pre' ? `${start}<code>${inner}</code></pre>` : `${start}${inner}</${tag}>`;
}

/** Neighbours share the marks that they have in common, so equal text is always written alike. */
export function writeInlines(inlines: Inline[]): string {
  let html = '';
  const open: Mark[] = [];
  const switchTo = (marks: Mark[]): void => {
    const firstChange = open.findIndex((mark, index) => !isSameMark(mark, marks[index]));
    while (firstChange >= 0 && open.length > firstChange) html += `</${open.pop()?.tag}>`;
    for (const mark of marks.slice(open.length)) {
      html += startTag(mark.tag, mark.attributes);
      open.push(mark);
    }
  };
  for (const inline of inlines) {
    switchTo(inline.marks);
    html += 'text' in inline ? escapeText(inline.text) : startTag(inline.tag, inline.attributes);
    requireRichTextSize(html);
  }
  switchTo([]);
  return html;
}

function isSameMark(one: Mark, other?: Mark): boolean {
  if (!other || one === other) return one === other;
  return startTag(one.tag, one.attributes) === startTag(other.tag, other.attributes);
}

function startTag(tag: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${escapeAttribute(value)}"`,
  );
  return `<${tag}${written.join('')}>`;
}
