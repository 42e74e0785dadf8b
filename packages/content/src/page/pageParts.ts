import { fieldPart, isEmptyValue } from '../fields';
import { allBlocks, placeholderOf, slotOf } from './blockTree';
import type { Block, ElementBlock, MediaBlock, PageContent, RichTextBlock } from './pageContent';

/** A block by itself: without its id and the blocks inside it, and with where it stands. */
export type BlockPart = { slot: string } & (
  Omit<RichTextBlock, 'id'> | Omit<MediaBlock, 'id'> | Omit<ElementBlock, 'id' | 'placeholders'>
);

/**
 * A page as the parts that are saved, and merged, one by one. A block exists by its own part, and
 * an order only sorts, so two people who add or move blocks at once lose none.
 */
export interface PageParts {
  template: string;
  title: string;
  description: string;
  [field: `field:${string}`]: unknown;
  [block: `block:${string}`]: BlockPart | undefined;
  [order: `order:${string}`]: string[] | undefined;
}

export function blockPart(id: string): `block:${string}` {
  return `block:${id}`;
}

export function orderPart(slot: string): `order:${string}` {
  return `order:${slot}`;
}

/** The parts whose names start with `kind`, by the rest of their names. */
export function partsOfKind<Kind extends 'field' | 'block' | 'order'>(
  parts: Partial<PageParts>,
  kind: Kind,
): [string, PageParts[`${Kind}:${string}`]][] {
  return Object.entries(parts)
    .filter(([name]) => name.startsWith(`${kind}:`))
    .map(([name, value]) => [name.slice(kind.length + 1), value as never]);
}

export function toBlockPart(block: Block, slot: string): BlockPart {
  const own = Object.entries(block).filter(([key]) => key !== 'id' && key !== 'placeholders');
  return { ...Object.fromEntries(own), slot } as BlockPart;
}

export function toParts(content: PageContent): PageParts {
  const { title, description, ...fields } = content.fields;
  const parts: PageParts = { template: content.template, title, description };
  for (const [key, value] of Object.entries(fields)) parts[fieldPart(key)] = value;
  for (const { block, slot } of allBlocks(content)) {
    parts[blockPart(block.id)] = toBlockPart(block, slot);
    (parts[orderPart(slot)] ??= []).push(block.id);
  }
  return parts;
}

/** Where a block goes whose element someone else has removed meanwhile. */
export const strayPlaceholder = '_unplaced';

/** Each block's slot. One that does not lead up to the page, by elements, is a stray's. */
function settledSlots(blocks: ReadonlyMap<string, BlockPart>): Map<string, string> {
  const slots = new Map([...blocks].map(([id, { slot }]) => [id, slot]));
  const parentOf = (id: string): string | undefined => /^(.*)\//.exec(slots.get(id) ?? '')?.[1];
  for (const id of [...slots.keys()].sort()) {
    const trail = new Set<string>();
    let ancestor = parentOf(id);
    const hasLostParent = ancestor !== undefined && blocks.get(ancestor)?.type !== 'element';
    for (; ancestor !== undefined && !trail.has(ancestor); ancestor = parentOf(ancestor))
      trail.add(ancestor);
    if (hasLostParent || trail.has(id)) slots.set(id, strayPlaceholder);
  }
  return slots;
}

export function fromParts(parts: PageParts): PageContent {
  const blocks = new Map(
    partsOfKind(parts, 'block').flatMap(([id, part]) => (part ? [[id, part] as const] : [])),
  );
  const slots = settledSlots(blocks);
  const bySlot = new Map<string, string[]>();
  for (const [id, slot] of slots) bySlot.set(slot, [...(bySlot.get(slot) ?? []), id]);

  function placeholdersOf(parentId?: string): PageContent['placeholders'] {
    const own = [...bySlot].filter(([slot]) => slot === slotOf(placeholderOf(slot), parentId));
    const entries = own.map(([slot, ids]) => {
      const ordered = (parts[orderPart(slot)] ?? []).filter((id) => slots.get(id) === slot);
      return [placeholderOf(slot), [...new Set([...ordered, ...ids])].map(toBlock)];
    });
    return Object.fromEntries(entries);
  }

  function toBlock(id: string): Block {
    const own = Object.entries(blocks.get(id) ?? {}).filter(([key]) => key !== 'slot');
    const block = { id, ...Object.fromEntries(own) } as Block;
    return block.type === 'element' ? { ...block, placeholders: placeholdersOf(id) } : block;
  }

  const { template, title, description } = parts;
  const fields = partsOfKind(parts, 'field').filter(([, value]) => !isEmptyValue(value));
  return {
    template,
    fields: { title, description, ...Object.fromEntries(fields) },
    placeholders: placeholdersOf(),
  };
}
