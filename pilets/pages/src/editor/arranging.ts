import {
  allBlocks,
  blockKind,
  blockPart,
  blocksIn,
  declaredPlaceholders,
  hasRoomFor,
  orderPart,
  pageLimits,
  partsOfKind,
  placeholderOf,
  shownBlocks,
  slotOf,
  toBlockPart,
  type Block,
  type CmsSite,
  type PageContent,
  type PageParts,
} from '@waystation/content';

export type Edits = Partial<PageParts>;

/** A gap in a placeholder: before the block at `index`, or at the end. */
interface Position {
  slot: string;
  index: number;
}

/** A placeholder of the page, or of one of its elements. */
export interface Slot {
  slot: string;
  owner?: Block;
  blocks: Block[];
  depth: number;
}

export function slotsOf(content: PageContent, cmsSite: CmsSite): Slot[] {
  const of = (holder: PageContent | Block, depth: number, owner?: Block): Slot[] =>
    declaredPlaceholders(cmsSite, holder).map((id) => ({
      slot: slotOf(id, owner?.id),
      blocks: 'placeholders' in holder ? blocksIn(holder.placeholders, id) : [],
      owner,
      depth,
    }));
  return [
    ...of(content, 1),
    ...shownBlocks(content, cmsSite).flatMap(({ block, depth }) => of(block, depth + 1, block)),
  ];
}

/** Whether a block may be put, or stay, in a slot. */
export function takes(
  { slot, owner, blocks, depth }: Slot,
  block: Block,
  cmsSite: CmsSite,
): boolean {
  if (blocks.some(({ id }) => id === block.id)) return true;
  const inside = allBlocks(block);
  if (owner && [block, ...inside.map((place) => place.block)].some(({ id }) => id === owner.id))
    return false;
  const height = Math.max(0, ...inside.map((place) => place.depth));
  return (
    depth + height <= pageLimits.depth &&
    hasRoomFor(cmsSite, placeholderOf(slot), blocks, blockKind(block))
  );
}

function idsIn(content: PageContent, slot: string): string[] {
  return allBlocks(content).flatMap((place) => (place.slot === slot ? place.block.id : []));
}

function slotOfBlock(content: PageContent, { id }: Block): string {
  return allBlocks(content).find(({ block }) => block.id === id)?.slot ?? '';
}

function order(slot: string, ids: string[]): Edits {
  return { [orderPart(slot)]: ids.length > 0 ? ids : undefined } as Edits;
}

export function inserting(content: PageContent, block: Block, { slot, index }: Position): Edits {
  const edits: Edits = order(slot, idsIn(content, slot).toSpliced(index, 0, block.id));
  edits[blockPart(block.id)] = toBlockPart(block, slot);
  for (const place of allBlocks(block)) {
    edits[blockPart(place.block.id)] = toBlockPart(place.block, place.slot);
    (edits[orderPart(place.slot)] ??= []).push(place.block.id);
  }
  return edits;
}

export function removing(content: PageContent, block: Block): Edits {
  const slot = slotOfBlock(content, block);
  const edits: Edits = order(
    slot,
    idsIn(content, slot).filter((id) => id !== block.id),
  );
  edits[blockPart(block.id)] = undefined;
  for (const place of allBlocks(block)) {
    edits[blockPart(place.block.id)] = undefined;
    edits[orderPart(place.slot)] = undefined;
  }
  return edits;
}

export function moving(content: PageContent, block: Block, { slot, index }: Position): Edits {
  const from = slotOfBlock(content, block);
  const others = (ids: string[]): string[] => ids.filter((id) => id !== block.id);
  const there = idsIn(content, slot);
  return {
    ...order(from, others(idsIn(content, from))),
    ...order(slot, [...others(there.slice(0, index)), block.id, ...others(there.slice(index))]),
    ...(from !== slot && { [blockPart(block.id)]: toBlockPart(block, slot) }),
  };
}

/** What takes `edits` back, once they have been made to `parts`. */
export function inverseOf(edits: Edits, parts: PageParts): Edits {
  return Object.fromEntries(
    Object.keys(edits).map((name) => [name, parts[name as keyof PageParts]]),
  ) as Edits;
}

/** A step of the history moves a block that is still there, and leaves what was typed in it since. */
export function keepingText(step: Edits, parts: PageParts): Edits {
  const edits = { ...step };
  for (const [id, block] of partsOfKind(step, 'block')) {
    const present = parts[blockPart(id)];
    if (block && present) edits[blockPart(id)] = { ...present, slot: block.slot };
  }
  return edits;
}
