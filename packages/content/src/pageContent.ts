/**
 * Formatted text. Every paragraph, heading and code listing in `html` has a `data-id` that stays
 * with it when it moves, so that its translations do too.
 */
export interface RichTextBlock {
  id: string;
  type: 'richText';
  html: string;
}

export type Block = RichTextBlock;

/** What one variation of a page says. Versions and live snapshots store exactly this. */
export interface PageContent {
  /** The `axid` of a page template in the design. */
  template: string;
  fields: { title: string; description: string };
  placeholders: Record<string, Block[]>;
}
