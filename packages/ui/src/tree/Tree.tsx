import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { ChevronRight } from 'lucide-react';
import {
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import type { Outline, Place, TreeItem } from './Outline';
import styles from './tree.module.css';
import { treeRows } from './treeRows';
import { useBranches } from './useBranches';
import { useRowDrag } from './useRowDrag';
import { useTreeKeys } from './useTreeKeys';

export interface TreeHandle {
  focus(): void;
  setAllOpen(isOpen: boolean): void;
}

export interface TreeProps<Item extends TreeItem> {
  label: string;
  outline: Outline<Item>;
  selectedId?: string;
  onSelect: (id: string) => void;
  /** Lets rows be moved, by pointer or keyboard. */
  onMove?: (id: string, place: Place) => void;
  /** Narrows it to these ids and the items above them. */
  matches?: ReadonlySet<string>;
  /** What follows the label in a row, such as badges. */
  trailing?: (item: Item) => ReactNode;
  /** Shown while there are no rows. */
  empty?: ReactNode;
  ref?: Ref<TreeHandle>;
}

const rowHeight = 36;

/**
 * A tree that fills its container, and draws only the rows in sight. A small one starts open.
 *
 * @example <Tree label="Folders" outline={folders} selectedId={id} onSelect={open} onMove={move} />
 */
export function Tree<Item extends TreeItem>({ ref, ...props }: TreeProps<Item>): ReactNode {
  const { outline, selectedId, onSelect, matches } = props;
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const { isOpen, setOpen, setAllOpen } = useBranches(outline, selectedId);
  const rows = useMemo(() => treeRows(outline, isOpen, matches), [outline, isOpen, matches]);
  const indexOf = (id?: string): number => (id ? rows.findIndex(({ item }) => item.id === id) : -1);
  useImperativeHandle(ref, () => ({ focus: () => element.current?.focus(), setAllOpen }));

  // The selection follows by way of the owner, which is too late for a key that is held down.
  const [cursorId, setCursorId] = useState<string>();
  const index = indexOf(outline.find(cursorId)?.id ?? selectedId);
  const [lastMove, setLastMove] = useState('');

  function goTo(item: TreeItem): void {
    setCursorId(item.id);
    if (!item.isHeading && item.id !== selectedId) onSelect(item.id);
  }

  function move(id: string, place: Place): void {
    const [item, parent] = [outline.find(id), outline.find(place.parentId)];
    if (!item) return;
    if (parent) setOpen(parent.id, true);
    setLastMove(
      `${item.label} is number ${place.index + 1} ${parent ? `in ${parent.label}` : 'at the top level'}.`,
    );
    props.onMove?.(id, place);
    goTo(item);
  }

  const onMove = props.onMove && move;
  const { cutId, onKeyDown } = useTreeKeys({ outline, rows, index, goTo, setOpen, onMove });
  const { draggedId, drop, propsOf } = useRowDrag(outline, (id) => setOpen(id, true), onMove);

  // A row that left the page would take the screen reader's place, or the drag, with it.
  const pinned = [index, indexOf(draggedId)].filter((one) => one >= 0);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => element.current,
    estimateSize: () => rowHeight,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), ...pinned])].sort((one, other) => one - other),
    overscan: 8,
  });

  const row = rows[index];
  const showCursor = useEffectEvent(() => virtualizer.scrollToIndex(Math.max(index, 0)));
  useEffect(() => showCursor(), [row?.item.id, row?.item.parentId, row?.position, matches]);

  return (
    <div className={styles.frame}>
      {rows.length === 0 && props.empty}
      <div
        ref={element}
        role="treegrid"
        aria-label={props.label}
        aria-rowcount={rows.length}
        aria-activedescendant={row && id + row.item.id}
        aria-describedby={onMove && `${id}-keys`}
        className={styles.tree}
        hidden={rows.length === 0}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onBlur={() => setCursorId(undefined)}
      >
        <div role="rowgroup" className={styles.rows} style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index: at, start }) => {
            const shown = rows[at];
            if (!shown) return null;
            const { item, level } = shown;
            const toggle = (): void => setOpen(item.id, !shown.isOpen);
            return (
              <div
                {...propsOf(shown)}
                key={item.id}
                id={id + item.id}
                role="row"
                aria-label={item.label}
                aria-rowindex={at + 1}
                aria-level={level}
                aria-posinset={shown.position}
                aria-setsize={shown.siblingCount}
                aria-expanded={shown.isOpen}
                aria-selected={item.isHeading ? undefined : item.id === selectedId}
                className={styles.row}
                style={{ top: start, height: rowHeight, ['--level' as string]: level }}
                data-heading={item.isHeading}
                data-cursor={at === index || undefined}
                data-context={shown.isContext || undefined}
                data-moving={item.id === draggedId || item.id === cutId || undefined}
                data-drop={drop?.id === item.id ? drop.position : undefined}
                onClick={() => (item.isHeading ? toggle() : goTo(item))}
              >
                <div role="gridcell" className={styles.cell}>
                  <span
                    className={styles.chevron}
                    onClick={(event) => {
                      event.stopPropagation();
                      toggle();
                    }}
                  >
                    <ChevronRight />
                  </span>
                  <bdi className={styles.label}>{item.label}</bdi>
                  {props.trailing?.(item)}
                </div>
              </div>
            );
          })}
        </div>
      </div>
      {onMove && rows.length > 0 && (
        <p id={`${id}-keys`} className={styles.keys} aria-live="polite">
          {cutId
            ? `Go to the new parent of “${outline.find(cutId)?.label}”, and press Ctrl-V. Escape cancels.`
            : 'To move a row, drag it, press Alt with an arrow, or cut and paste it.'}
        </p>
      )}
      <span role="status" className={styles.announcement}>
        {lastMove}
      </span>
    </div>
  );
}
