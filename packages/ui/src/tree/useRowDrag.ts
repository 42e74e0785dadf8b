import { useEffect, useState, type DragEvent, type HTMLAttributes } from 'react';
import { useLatest } from '../useLatest';
import type { DropPosition, Outline, Place, TreeItem } from './Outline';
import type { TreeRow } from './treeRows';

interface Drop {
  id: string;
  position: DropPosition;
}

interface RowDrag {
  draggedId?: string;
  drop?: Drop;
  propsOf: (row: TreeRow<TreeItem>) => HTMLAttributes<HTMLElement>;
}

const opensAfterMs = 700;

/** The upper and the lower quarter of a row lead beside it, and its middle into it. */
function positionIn({ clientY, currentTarget }: DragEvent, row: TreeRow<TreeItem>): DropPosition {
  const { top, height } = currentTarget.getBoundingClientRect();
  if (row.item.isHeading) return 'on';
  if (clientY < top + height / 4) return 'before';
  // Below an open branch comes its first child, so a line there would mislead.
  return clientY > top + (height * 3) / 4 && !row.isOpen ? 'after' : 'on';
}

/** Dragging rows with a pointer. Resting on a closed branch opens it. */
export function useRowDrag(
  outline: Outline<TreeItem>,
  onOpen: (id: string) => void,
  onMove?: (id: string, place: Place) => void,
): RowDrag {
  const [draggedId, setDraggedId] = useState<string>();
  const [drop, setDrop] = useState<Drop>();

  const restingOn = drop?.position === 'on' ? drop.id : undefined;
  const latestOnOpen = useLatest(onOpen);
  useEffect(() => {
    if (!restingOn) return;
    const timer = setTimeout(() => latestOnOpen.current(restingOn), opensAfterMs);
    return () => clearTimeout(timer);
  }, [restingOn, latestOnOpen]);

  function end(): void {
    setDraggedId(undefined);
    setDrop(undefined);
  }

  function propsOf(row: TreeRow<TreeItem>): HTMLAttributes<HTMLElement> {
    if (!onMove) return {};
    const { id, label, isHeading } = row.item;
    const isTarget = draggedId !== undefined && !outline.contains(draggedId, id);

    function hover(event: DragEvent): void {
      if (!isTarget) return;
      event.preventDefault();
      const position = positionIn(event, row);
      if (drop?.id !== id || drop.position !== position) setDrop({ id, position });
    }

    return {
      draggable: !isHeading,
      onDragStart({ dataTransfer }) {
        dataTransfer.effectAllowed = 'move';
        dataTransfer.setData('text/plain', label);
        setDraggedId(id);
      },
      onDragEnter: hover,
      onDragOver: hover,
      onDragLeave({ currentTarget, relatedTarget }) {
        if (currentTarget.contains(relatedTarget as Node | null)) return;
        setDrop((present) => (present?.id === id ? undefined : present));
      },
      onDrop(event) {
        event.preventDefault();
        if (isTarget) onMove(draggedId, outline.placeAt(draggedId, positionIn(event, row), id));
        end();
      },
      onDragEnd: end,
    };
  }

  return { draggedId, drop, propsOf };
}
