import type { BlockNode, Inline, Paragraph } from './model';

/** Collects the blocks of one container, and wraps loose text in paragraphs as it arrives. */
export class Flow {
  private readonly blocks: BlockNode[] = [];
  private open?: Paragraph;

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
      const collapsed = inline.text.replace(/[ \t\n\r\f]+/g, ' ');
      const text = this.wantsNoSpace() ? collapsed.replace(/^ /, '') : collapsed;
      if (!text) return;
      inline = { ...inline, text };
    }
    if (!this.open) {
      this.open = { ...like, inlines: [] };
      this.blocks.push(this.open);
    }
    this.open.inlines.push(inline);
  }

  endParagraph(): void {
    const last = this.open?.inlines.at(-1);
    if (last && 'text' in last) {
      last.text = last.text.replace(/ $/, '');
      if (!last.text) this.open?.inlines.pop();
    }
    this.open = undefined;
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
