import type { CmsSite, Control } from '../cmsSite';
import { allowancesOf } from './blockRules';
import { mapBlocks } from './blockTree';
import type { Block, Placeholders } from './pageContent';

function newBlockId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return Array.from(bytes, (byte) => (byte % 36).toString(36)).join('');
}

/** An empty block of a kind that an `Allowance` names. */
export function newBlock(cmsSite: CmsSite, kind: string, inside: readonly string[] = []): Block {
  const id = newBlockId();
  const element = cmsSite.elementTemplates.find((one) => `element:${one.id}` === kind);
  if (element) {
    // A design may have an element that requires itself.
    const ids = inside.includes(kind) ? [] : element.placeholders;
    const placeholders = startingBlocks(cmsSite, ids, [...inside, kind]);
    const [behaviour] = element.behaviours;
    return { id, type: 'element', template: element.id, behaviour, settings: {}, placeholders };
  }
  const type = kind as Control;
  return type === 'richText' ? { id, type, html: '' } : { id, type, documentId: null, caption: '' };
}

const maxStartingBlocks = 6;

/** Empty blocks for what these placeholders require. */
export function startingBlocks(
  cmsSite: CmsSite,
  placeholderIds: readonly string[],
  inside: readonly string[] = [],
): Placeholders {
  const entries = placeholderIds.map((id) => {
    const blocks = allowancesOf(cmsSite, id).flatMap(({ kind, atLeast = 0 }) =>
      Array.from({ length: Math.min(atLeast, maxStartingBlocks) }, () =>
        newBlock(cmsSite, kind, inside),
      ),
    );
    return [id, blocks] as const;
  });
  return Object.fromEntries(entries.filter(([, blocks]) => blocks.length > 0));
}

/** A copy with new ids throughout. */
export function duplicateBlock(block: Block): Block {
  const renamed = (one: Block): Block => ({ ...one, id: newBlockId() });
  return renamed(
    block.type === 'element'
      ? { ...block, placeholders: mapBlocks(block.placeholders, renamed) }
      : block,
  );
}
