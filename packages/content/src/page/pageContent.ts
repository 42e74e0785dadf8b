import type { Behaviour, CmsSite } from '../cmsSite';
import type { Field, FieldValues } from '../fields';

/**
 * Formatted text. Every paragraph, heading and code listing in `html` has a `data-id` that stays
 * with it when it moves, so that its translations do too.
 */
export interface RichTextBlock {
  id: string;
  type: 'richText';
  html: string;
}

export interface MediaBlock {
  id: string;
  type: 'image' | 'video';
  documentId: string | null;
  caption: string;
}

/** An element template of the design, with whatever its own placeholders hold. */
export interface ElementBlock {
  id: string;
  type: 'element';
  template: string;
  behaviour: Behaviour;
  /** For its data source, over those that the design gives. */
  settings: FieldValues;
  placeholders: Placeholders;
}

export type Block = RichTextBlock | MediaBlock | ElementBlock;

/** Blocks by the id of their placeholder. An empty one is absent. */
export type Placeholders = Record<string, Block[]>;

/** What one variation of a page says. Versions and live snapshots store exactly this. */
export interface PageContent {
  /** The `axid` of a page template in the design. */
  template: string;
  fields: { title: string; description: string } & FieldValues;
  placeholders: Placeholders;
}

/** What a page's content is read by: the design, and the fields of the page's type. */
export interface PageModel {
  cmsSite: CmsSite;
  fields: readonly Field[];
}

export const pageLimits = { blocks: 1000, depth: 8 };
