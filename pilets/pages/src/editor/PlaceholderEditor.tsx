import {
  allowancesOf,
  blockPart,
  hasRoomFor,
  newBlock,
  orderPart,
  pageLimits,
  placeholderLabel,
  placeholderOf,
  type Allowance,
} from '@waystation/content';
import { Button, Menu, Muted, Notice } from '@waystation/ui';
import { Plus } from 'lucide-react';
import { useState, type DragEvent, type ReactNode } from 'react';
import { inserting, moving, takes, type Slot } from './arranging';
import { BlockCard } from './BlockCard';
import { blockIcon } from './blockIcon';
import styles from './editor.module.css';
import { useEditor } from './EditorContext';
import { focusPart } from './focusPart';

/** A limit on an optional element shows in the menu, and would only be noise here. */
function describeCount({ kind, label, atLeast = 0, atMost }: Allowance): string | false {
  if (atLeast === 0 && kind.startsWith('element:')) return false;
  if (atMost === undefined) return atLeast > 0 && `${label}: at least ${atLeast}`;
  if (atLeast === atMost) return `${label}: exactly ${atMost}`;
  return atLeast > 0 ? `${label}: ${atLeast} to ${atMost}` : `${label}: up to ${atMost}`;
}

function AddBlock({ slot, blocks, depth, label }: Slot & { label: string }): ReactNode {
  const { model, content, arrange } = useEditor();
  const id = placeholderOf(slot);
  const actions = allowancesOf(model.cmsSite, id).map(({ kind, label: name }) => ({
    label: name,
    icon: blockIcon(kind),
    isDisabled:
      !hasRoomFor(model.cmsSite, id, blocks, kind) ||
      (kind.includes(':') && depth >= pageLimits.depth),
    unsavedWork: 'ignore' as const,
    onAction() {
      const block = newBlock(model.cmsSite, kind);
      arrange(
        inserting(content, block, { slot, index: blocks.length }),
        `Added ${name} to ${label}`,
      );
      focusPart(blockPart(block.id));
    },
  }));
  if (actions.length === 0) return <Muted>The design allows nothing here.</Muted>;
  if (actions.every(({ isDisabled }) => isDisabled)) return null;

  const trigger = (
    <Button variant="quiet" size="small" icon={<Plus />} aria-label={`Add block to ${label}`}>
      Add block
    </Button>
  );
  return <Menu label={`Add block to ${label}`} trigger={trigger} actions={actions} />;
}

/** The gap nearest to the pointer, as the index of the block after it. */
function gapAt({ currentTarget, clientY }: DragEvent<HTMLElement>): number {
  const cards = [...currentTarget.querySelectorAll(':scope > ol > li')];
  return cards.filter((card) => {
    const { top, height } = card.getBoundingClientRect();
    return top + height / 2 < clientY;
  }).length;
}

export function PlaceholderEditor({ slot }: { slot: Slot }): ReactNode {
  const { model, content, problems, isReadOnly, dragged, setDragged, arrange } = useEditor();
  const [gap, setGap] = useState<number>();
  const id = placeholderOf(slot.slot);
  const label = placeholderLabel(model.cmsSite, id);
  const part = orderPart(slot.slot);
  const counts = allowancesOf(model.cmsSite, id).map(describeCount).filter(Boolean);
  const droppable = dragged && takes(slot, dragged, model.cmsSite) ? dragged : undefined;
  const Heading = slot.owner ? 'h3' : 'h2';

  function over(event: DragEvent<HTMLElement>): void {
    // A placeholder inside this one has taken it.
    if (event.isDefaultPrevented()) return setGap(undefined);
    event.preventDefault();
    setGap(gapAt(event));
  }

  function drop(event: DragEvent<HTMLElement>): void {
    setGap(undefined);
    if (!droppable || event.isDefaultPrevented()) return;
    event.preventDefault();
    setDragged(undefined);
    arrange(
      moving(content, droppable, { slot: slot.slot, index: gapAt(event) }),
      `Moved a block in ${label}`,
    );
  }

  return (
    <div
      role="group"
      aria-label={label}
      className={styles.placeholder}
      data-part={part}
      data-droppable={droppable ? true : undefined}
      {...(droppable && { onDragOver: over, onDrop: drop, onDragLeave: () => setGap(undefined) })}
    >
      <div className={styles.placeholderTitle}>
        <Heading>{label}</Heading>
        <small>{counts.join(' · ')}</small>
      </div>
      {problems
        .filter((problem) => problem.part === part)
        .map(({ message }) => (
          <Notice key={message} tone="warning">
            {message}
          </Notice>
        ))}
      <ol data-gap={(droppable && gap === slot.blocks.length) || undefined}>
        {slot.blocks.map((block, index) => (
          <li key={block.id} data-gap={(droppable && gap === index) || undefined}>
            <BlockCard block={block} slot={slot} index={index} />
          </li>
        ))}
      </ol>
      {!isReadOnly && (
        <div data-add>
          <AddBlock {...slot} label={label} />
        </div>
      )}
    </div>
  );
}
