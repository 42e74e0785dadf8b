import { isHeading, type BlockNode, type Inline, type Paragraph } from './model';

/** Collects the blocks of one container, and wraps loose text in paragraphs as it arrives. */
export class Flow {
  private readonly blocks: BlockNode[] = [];
  private open?: Paragraph;
  private readonly dropsLayout: boolean;

  /** `dropsLayout` leaves out what only shaped a printed page: blank lines, and bold on headings. */
  constructor(dropsLayout: boolean) {
    this.dropsLayout = dropsLayout;
  }

  get length(): number {
    return this.blocks.length;
  }

  addBlock(block: BlockNode): void {
    this.endParagraph();
    this.blocks.push(block);
  }

  /** Adds to the open paragraph, or else starts one `like` the given. Spaces collapse as in HTML. */
  addInline(inline: Inline, like: Omit<Paragraph, 'inlines'>): void {
    if ('text' in inline) {
      const collapsed = inline.text.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ');
      const text = this.wantsNoSpace() ? collapsed.replace(/^ /, '') : collapsed;
      if (!text) return;
      inline = { ...inline, text };
    }
    if (!this.open) {
      if (this.dropsLayout && isLineBreak(inline)) return;
      this.open = { ...like, inlines: [] };
      this.blocks.push(this.open);
    }
    this.open.inlines.push(inline);
  }

  endParagraph(): void {
    const { open } = this;
    if (!open) return;
    this.open = undefined;
    if (!this.dropsLayout) return dropLastSpace(open.inlines);
    dropBlankEnd(open.inlines);
    if (isHeading(open.tag)) dropOverallBold(open.inlines);
    if (open.inlines.length === 0) this.blocks.pop();
  }

  finish(): BlockNode[] {
    this.endParagraph();
    return this.blocks;
  }

  private wantsNoSpace(): boolean {
    const last = this.open?.inlines.at(-1);
    return !last || ('text' in last ? last.text.endsWith(' ') : last.tag === 'br');
  }
}

function isLineBreak(inline: Inline): boolean {
  return 'tag' in inline && inline.tag === 'br';
}

function dropLastSpace(inlines: Inline[]): void {
  const last = inlines.at(-1);
  if (!last || !('text' in last)) return;
  last.text = last.text.replace(/ $/, '');
  if (!last.text) inlines.pop();
}

function dropBlankEnd(inlines: Inline[]): void {
  inlines.length =
    inlines.findLastIndex((inline) =>
      'text' in inline ? inline.text.trim() : !isLineBreak(inline),
    ) + 1;
  const last = inlines.at(-1);
  if (last && 'text' in last) last.text = last.text.trimEnd();
}

function dropOverallBold(inlines: Inline[]): void {
  const words = inlines.filter((inline) => 'text' in inline && inline.text.trim());
  if (!words.every(({ marks }) => marks.some(({ tag }) => tag === 'strong'))) return;
  for (const inline of inlines) inline.marks = inline.marks.filter(({ tag }) => tag !== 'strong');
}
