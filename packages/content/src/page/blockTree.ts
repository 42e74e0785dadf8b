import type { CmsSite } from '../cmsSite';
import type { Block, PageContent, Placeholders } from './pageContent';

/** A block and where it stands. */
export interface BlockPlace {
  block: Block;
  /** `main` for a placeholder of the page, and `<block id>/left` for one of an element. */
  slot: string;
  /** 1 in a placeholder of the page. */
  depth: number;
}

export function slotOf(placeholderId: string, parentId?: string): string {
  return parentId === undefined ? placeholderId : `${parentId}/${placeholderId}`;
}

export function placeholderOf(slot: string): string {
  return slot.slice(slot.indexOf('/') + 1);
}

/** The placeholders that the design gives a page or an element. None if its template is gone. */
export function declaredPlaceholders(cmsSite: CmsSite, owner: PageContent | Block): string[] {
  if (!('template' in owner)) return [];
  const templates = 'fields' in owner ? cmsSite.pageTemplates : cmsSite.elementTemplates;
  return templates.find(({ id }) => id === owner.template)?.placeholders ?? [];
}

/** Those that hold blocks which the design has no place for. They are kept, and not shown. */
export function orphanedPlaceholders(cmsSite: CmsSite, owner: PageContent | Block): string[] {
  const declared = declaredPlaceholders(cmsSite, owner);
  const filled = 'placeholders' in owner ? Object.keys(owner.placeholders) : [];
  return filled.filter((id) => !declared.includes(id)).sort();
}

function walk(
  owner: PageContent | Block,
  idsOf: (owner: PageContent | Block) => string[],
  depth = 1,
  found: BlockPlace[] = [],
): BlockPlace[] {
  if (!('placeholders' in owner)) return found;
  const parentId = 'id' in owner ? owner.id : undefined;
  for (const id of idsOf(owner)) {
    for (const block of blocksIn(owner.placeholders, id)) {
      found.push({ block, slot: slotOf(id, parentId), depth });
      walk(block, idsOf, depth + 1, found);
    }
  }
  return found;
}

export function blocksIn(placeholders: Placeholders, id: string): Block[] {
  return (Object.hasOwn(placeholders, id) && placeholders[id]) || [];
}

/** Every block below `owner`. With a design they are in reading order, the orphaned ones last. */
export function allBlocks(owner: PageContent | Block, cmsSite?: CmsSite): BlockPlace[] {
  return walk(owner, (one) =>
    cmsSite
      ? [...declaredPlaceholders(cmsSite, one), ...orphanedPlaceholders(cmsSite, one)]
      : Object.keys('placeholders' in one ? one.placeholders : {}),
  );
}

/** The blocks that visitors would see, in reading order. */
export function shownBlocks(content: PageContent, cmsSite: CmsSite): BlockPlace[] {
  return walk(content, (owner) => declaredPlaceholders(cmsSite, owner));
}

/** `change` gets each block after those inside it have been changed. */
export function mapBlocks(
  placeholders: Placeholders,
  change: (block: Block, placeholderId: string) => Block,
): Placeholders {
  const inner = (block: Block): Block =>
    block.type === 'element'
      ? { ...block, placeholders: mapBlocks(block.placeholders, change) }
      : block;
  return Object.fromEntries(
    Object.entries(placeholders).map(([id, blocks]) => [
      id,
      blocks.map((block) => change(inner(block), id)),
    ]),
  );
}
