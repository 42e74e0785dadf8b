import { combineTransactionSteps, Extension } from '@tiptap/core';
import type { Node } from '@tiptap/pm/model';
import { Plugin, type EditorState, type Transaction } from '@tiptap/pm/state';

interface Block {
  id: string | null;
  position: number;
  end: number;
}

function blocksOf(doc: Node): Block[] {
  const blocks: Block[] = [];
  doc.descendants((node, position) => {
    if (!node.isTextblock) return true;
    blocks.push({ id: node.attrs.id as string | null, position, end: position + node.nodeSize });
    return false;
  });
  return blocks;
}

function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return Array.from(bytes, (byte) => (byte % 36).toString(36)).join('');
}

function assignIds(
  transactions: readonly Transaction[],
  before: EditorState,
  after: EditorState,
): Transaction | null {
  if (!transactions.some((tr) => tr.docChanged && !tr.getMeta('preventUpdate'))) return null;
  const blocks = blocksOf(after.doc);
  const ids = new Set(blocks.map((block) => block.id));
  if (!ids.has(null) && ids.size === blocks.length) return null;

  // An id goes to the block that holds the start of its old text, which is what was translated.
  const { mapping } = combineTransactionSteps(before.doc, [...transactions]);
  const owners = new Map<string, Block>();
  for (const { id, position } of blocksOf(before.doc)) {
    const start = mapping.map(position + 1);
    const heir = blocks.find((block) => block.position < start && start < block.end);
    if (id && heir && (heir.id === id || (heir.id === null && !ids.has(id)))) owners.set(id, heir);
  }
  for (const block of blocks) {
    if (block.id && !owners.has(block.id)) owners.set(block.id, block);
  }

  const owned = new Map([...owners].map(([id, block]) => [block, id]));
  const { tr, storedMarks } = after;
  for (const block of blocks) {
    const id = owned.get(block) ?? newId();
    if (id !== block.id) tr.setNodeAttribute(block.position, 'id', id);
  }
  return tr.setStoredMarks(storedMarks);
}

/**
 * Gives every paragraph, heading and code listing a `data-id` that stays with its text. Tiptap's
 * UniqueID renews ids on every paste and edits on opening, and both would cost translations.
 */
export const BlockIds = Extension.create({
  name: 'blockIds',
  addGlobalAttributes: () => [
    {
      types: ['paragraph', 'heading', 'codeBlock'],
      attributes: {
        id: {
          default: null,
          parseHTML: (element) => element.getAttribute('data-id') || null,
          renderHTML: ({ id }) => ({ 'data-id': id as string | null }),
        },
      },
    },
  ],
  addProseMirrorPlugins: () => [new Plugin({ appendTransaction: assignIds })],
});
