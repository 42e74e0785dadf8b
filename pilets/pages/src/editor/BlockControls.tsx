import {
  blockKind,
  blockPart,
  duplicateBlock,
  kindLabel,
  orderPart,
  placeholderLabel,
  placeholderOf,
  type Block,
  type CmsSite,
} from '@waystation/content';
import { IconButton, Menu } from '@waystation/ui';
import { ArrowDown, ArrowUp, Copy, CornerDownRight, GripVertical, Trash2 } from 'lucide-react';
import type { DragEvent, KeyboardEvent, ReactNode } from 'react';
import { inserting, moving, removing, takes, type Slot } from './arranging';
import styles from './editor.module.css';
import { useEditor } from './EditorContext';
import { elementOfPart, focusHandle, focusPart } from './focusPart';

export interface BlockProps {
  block: Block;
  slot: Slot;
  index: number;
}

/** Elements of one kind are numbered, so that their placeholders can be told apart. */
function slotLabel(cmsSite: CmsSite, slots: readonly Slot[], { slot, owner }: Slot): string {
  const label = placeholderLabel(cmsSite, placeholderOf(slot));
  if (!owner) return label;
  const alike = new Set(
    slots.flatMap((one) =>
      one.owner && blockKind(one.owner) === blockKind(owner) ? one.owner.id : [],
    ),
  );
  const number = alike.size > 1 ? ` ${[...alike].indexOf(owner.id) + 1}` : '';
  return `${kindLabel(cmsSite, blockKind(owner))}${number} › ${label}`;
}

/** A block's handle, and the buttons that move, copy and remove it. `children` stand between them. */
export function BlockControls({
  block,
  slot,
  index,
  name,
  children,
}: BlockProps & { name: string; children: ReactNode }): ReactNode {
  const { model, content, slots, arrange, setDragged } = useEditor();
  const { cmsSite } = model;
  const part = blockPart(block.id);
  const { length } = slot.blocks;

  function step(by: -1 | 1): void {
    const to = index + by;
    if (to < 0 || to >= length) return;
    const edits = moving(content, block, { slot: slot.slot, index: by < 0 ? to : to + 1 });
    arrange(edits, `Moved ${name} to position ${to + 1} of ${length}`);
    focusHandle(part);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    step(event.key === 'ArrowUp' ? -1 : 1);
  }

  function onDragStart({ dataTransfer }: DragEvent): void {
    dataTransfer.effectAllowed = 'move';
    dataTransfer.setData('application/x-waystation-block', block.id);
    dataTransfer.setDragImage(elementOfPart(part) ?? document.body, 16, 16);
    // Browsers give up a drag whose source changes within this event.
    setTimeout(() => setDragged(block));
  }

  const moves = slots
    .filter((other) => other.slot !== slot.slot && takes(other, block, cmsSite))
    .map((other) => ({
      label: `Move to ${slotLabel(cmsSite, slots, other)}`,
      icon: <CornerDownRight />,
      unsavedWork: 'ignore' as const,
      onAction() {
        const edits = moving(content, block, { slot: other.slot, index: other.blocks.length });
        arrange(edits, `Moved ${name} to ${slotLabel(cmsSite, slots, other)}`);
        focusHandle(part);
      },
    }));

  return (
    <>
      <div
        role="button"
        tabIndex={0}
        aria-label={`Move ${name}`}
        title="Drag, or press ↑ and ↓"
        className={styles.handle}
        data-handle
        draggable
        {...{ onKeyDown, onDragStart }}
        onDragEnd={() => setTimeout(() => setDragged(undefined))}
      >
        <GripVertical />
      </div>
      {children}
      <IconButton
        label="Move up"
        icon={<ArrowUp />}
        size="small"
        isDisabled={index === 0}
        onPress={() => step(-1)}
      />
      <IconButton
        label="Move down"
        icon={<ArrowDown />}
        size="small"
        isDisabled={index === length - 1}
        onPress={() => step(1)}
      />
      <Menu
        label={`Actions for ${name}`}
        actions={[
          {
            label: 'Duplicate',
            icon: <Copy />,
            isDisabled: !takes(slot, { ...block, id: '' }, cmsSite),
            unsavedWork: 'ignore',
            onAction() {
              const twin = duplicateBlock(block);
              arrange(
                inserting(content, twin, { slot: slot.slot, index: index + 1 }),
                `Duplicated ${name}`,
              );
              focusHandle(blockPart(twin.id));
            },
          },
          ...moves,
          {
            label: 'Remove',
            icon: <Trash2 />,
            tone: 'danger',
            unsavedWork: 'ignore',
            onAction() {
              arrange(removing(content, block), `Removed ${name}`);
              focusPart(orderPart(slot.slot));
            },
          },
        ]}
      />
    </>
  );
}
