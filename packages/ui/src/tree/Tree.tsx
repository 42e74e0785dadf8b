import { ChevronRight, GripVertical } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { Outline, type Place, type TreeItem } from './Outline';
import styles from './tree.module.css';

export interface TreeProps<Item extends TreeItem> {
  label: string;
  /** Siblings stand in their order. */
  items: readonly Item[];
  selectedId?: string;
  onSelect: (id: string) => void;
  /** Lets rows be dragged, by pointer or keyboard. */
  onMove?: (id: string, place: Place) => void;
  /** What follows the label in a row, such as badges. */
  trailing?: (item: Item) => ReactNode;
}

const rowLayout = { rowSize: 36, padding: 8 };

/**
 * A virtualized tree that fills its container. Branches start open.
 *
 * @example <Tree label="Folders" items={folders} selectedId={id} onSelect={open} onMove={move} />
 */
export function Tree<Item extends TreeItem>({
  label,
  items,
  selectedId,
  onSelect,
  onMove,
  trailing,
}: TreeProps<Item>): ReactNode {
  const outline = useMemo(() => new Outline(items), [items]);
  const [closed, setClosed] = useState<readonly string[]>([]);
  const branches = items.map(({ id }) => id).filter((id) => outline.childrenOf(id).length > 0);

  // A row that is selected from elsewhere, or moved, must not end up out of sight.
  const trail = outline.trailOf(selectedId).map(({ id }) => id);
  const [revealed, setRevealed] = useState(trail.join());
  if (revealed !== trail.join()) {
    setRevealed(trail.join());
    setClosed(closed.filter((id) => id === selectedId || !trail.includes(id)));
  }

  const { dragAndDropHooks } = Aria.useDragAndDrop({
    getItems: (ids) =>
      [...ids].map((id) => ({ 'text/plain': outline.find(String(id))?.label ?? '' })),
    getAllowedDropOperations: () => ['move'],
    onMove({ keys: [id], target }) {
      onMove?.(String(id), outline.placeAt(String(id), target.dropPosition, String(target.key)));
    },
    renderDropIndicator: (target) => (
      <Aria.DropIndicator target={target} className={styles.dropLine} />
    ),
  });

  function row(item: Item): ReactNode {
    return (
      <Aria.TreeItem id={item.id} textValue={item.label} className={styles.row}>
        <Aria.TreeItemContent>
          <Aria.Button slot="chevron" className={styles.chevron}>
            <ChevronRight />
          </Aria.Button>
          <bdi className={styles.label}>{item.label}</bdi>
          {trailing?.(item)}
          {onMove && (
            <Aria.Button slot="drag" className={styles.grip}>
              <GripVertical />
            </Aria.Button>
          )}
        </Aria.TreeItemContent>
        <Aria.Collection items={outline.childrenOf(item.id)} dependencies={[outline, trailing]}>
          {row}
        </Aria.Collection>
      </Aria.TreeItem>
    );
  }

  return (
    <Aria.Virtualizer layout={Aria.ListLayout} layoutOptions={rowLayout}>
      <Aria.Tree
        aria-label={label}
        className={styles.tree}
        items={outline.childrenOf(null)}
        dependencies={[outline, trailing]}
        selectionMode="single"
        selectionBehavior="replace"
        disallowEmptySelection
        selectedKeys={selectedId ? [selectedId] : []}
        onSelectionChange={([id]) => id !== undefined && id !== selectedId && onSelect(String(id))}
        expandedKeys={branches.filter((id) => !closed.includes(id))}
        onExpandedChange={(open) => setClosed(branches.filter((id) => !open.has(id)))}
        dragAndDropHooks={onMove && dragAndDropHooks}
      >
        {row}
      </Aria.Tree>
    </Aria.Virtualizer>
  );
}
