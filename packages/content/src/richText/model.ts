/*
 * Rich text as the editor sees it: blocks that hold runs of marked text. Cleaning is reading any
 * HTML into this shape and writing it out again, so nothing that it cannot express gets through.
 */

export type Attributes = Record<string, string>;

export interface Mark {
  tag: string;
  attributes: Attributes;
}

export type Inline =
  { text: string; marks: Mark[] } | { tag: 'br' | 'img'; attributes: Attributes; marks: Mark[] };

/** A `p`, a heading or a `pre`: the unit that has an id and gets translated. */
export interface Paragraph {
  tag: string;
  attributes: Attributes;
  id?: string;
  inlines: Inline[];
}

export interface Container {
  tag: string;
  attributes: Attributes;
  children: BlockNode[];
}

export type BlockNode = Paragraph | Container;

/** Outermost first, in the order that the editor nests them. */
export const markTags = ['span', 'a', 'strong', 'code', 'em', 's', 'u', 'sub', 'sup'];

export function emptyParagraph(): Paragraph {
  return { tag: 'p', attributes: {}, inlines: [] };
}

export function isHeading(tag: string): boolean {
  return /^h[1-6]$/.test(tag);
}

/** Every paragraph in reading order, with the tag that directly holds it. */
export function paragraphsIn(
  blocks: BlockNode[],
  parentTag = '',
): { paragraph: Paragraph; parentTag: string }[] {
  return blocks.flatMap((block) =>
    'inlines' in block ? { paragraph: block, parentTag } : paragraphsIn(block.children, block.tag),
  );
}

/** What a paragraph says. An image says its alternative text. */
export function wordsOf({ inlines }: Paragraph): string {
  const words = inlines.map((inline) =>
    'text' in inline ? inline.text : (inline.attributes.alt ?? ' '),
  );
  return words.join('').trim();
}
