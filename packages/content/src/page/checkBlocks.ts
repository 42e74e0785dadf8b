import type { CmsSite } from '../cmsSite';
import type { Problem } from '../fields';
import { allowancesOf, blockKind, kindLabel, placeholderLabel, type Allowance } from './blockRules';
import { blocksIn, declaredPlaceholders, shownBlocks, slotOf } from './blockTree';
import type { Block, PageContent } from './pageContent';
import { blockPart, orderPart } from './pageParts';

/** Text with nothing to see in it counts for no rule. */
function isBlank(block: Block): boolean {
  return (
    block.type === 'richText' && !/\S/.test(block.html.replace(/<(?!img|hr)[^>]*>|&nbsp;/g, ''))
  );
}

function countMessage(
  { label, atLeast = 0, atMost = Infinity }: Allowance,
  count: number,
): string | undefined {
  if (count >= atLeast && count <= atMost) return undefined;
  const limit = count < atLeast ? atLeast : atMost;
  const bound = atLeast === atMost ? 'exactly' : count < atLeast ? 'at least' : 'at most';
  const verb = count < atLeast ? 'needs' : 'takes';
  return `This ${verb} ${bound} ${limit} “${label}” block${limit === 1 ? '' : 's'}, and has ${count || 'none'}.`;
}

function blockMessage(block: Block, isAllowed: boolean, placeholder: string): string | undefined {
  if (!isAllowed) return `“${placeholder}” does not take this kind of block. Move or remove it.`;
  const lacksDocument = 'documentId' in block && !block.documentId;
  return lacksDocument
    ? `Choose ${block.type === 'image' ? 'an image' : 'a video'}, or remove the block.`
    : undefined;
}

function checkPlaceholder(cmsSite: CmsSite, id: string, slot: string, all: Block[]): Problem[] {
  const label = placeholderLabel(cmsSite, id);
  const allowances = allowancesOf(cmsSite, id);
  const blocks = all.filter((block) => !isBlank(block));

  const ofCounts = allowances.flatMap((allowance) => {
    const { length } = blocks.filter((block) => blockKind(block) === allowance.kind);
    const message = countMessage(allowance, length);
    return message ? { part: orderPart(slot), label, message } : [];
  });
  const ofBlocks = blocks.flatMap((block) => {
    const kind = blockKind(block);
    const isAllowed = allowances.some((allowance) => allowance.kind === kind);
    const message = blockMessage(block, isAllowed, label);
    return message
      ? { part: blockPart(block.id), label: `${label} › ${kindLabel(cmsSite, kind)}`, message }
      : [];
  });
  return [...ofCounts, ...ofBlocks];
}

/** The design's content rules that a page breaks. Orphaned blocks are not shown, and break none. */
export function checkBlocks(content: PageContent, cmsSite: CmsSite): Problem[] {
  const elements = shownBlocks(content, cmsSite).flatMap(({ block }) =>
    block.type === 'element' ? block : [],
  );
  return [content, ...elements].flatMap((owner) =>
    declaredPlaceholders(cmsSite, owner).flatMap((id) => {
      const slot = slotOf(id, 'id' in owner ? owner.id : undefined);
      return checkPlaceholder(cmsSite, id, slot, blocksIn(owner.placeholders, id));
    }),
  );
}
