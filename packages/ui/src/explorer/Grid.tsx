import { useVirtualizer, type Rect } from '@tanstack/react-virtual';
import { useEffect, useId, useLayoutEffect, useRef } from 'react';
import type { KeyboardEvent, ReactNode, RefObject } from 'react';
import { useNavigate } from 'react-router';
import { useLatest } from '../useLatest';
import styles from './explorer.module.css';
import type { Column, ExplorerProps, Sort } from './explorerTypes';
import { HeaderRow, ItemRow } from './GridRows';
import { Picks } from './Picks';
import { useFittingColumns } from './useFittingColumns';
import { recall, remember, useRemembered } from './useRemembered';
import { useRowAnchor } from './useRowAnchor';
import type { Rows } from './useRows';

export interface Range {
  first: number;
  last: number;
}

interface GridProps<Item, SortKey extends string> extends Pick<
  ExplorerProps<Item, unknown, SortKey>,
  'rowHref' | 'rowActions'
> {
  ref: RefObject<HTMLDivElement | null>;
  label: string;
  memoryKey: string;
  /** Changes with the filter or the sort. */
  view: string;
  rows: Rows<Item>;
  totalCount: number;
  columns: readonly Column<Item, SortKey>[];
  rowHeight: number;
  sort: Sort<SortKey> | null;
  /** Absent when rows cannot be selected. */
  picks?: Picks;
  onPick: (picks: Picks) => void;
  onSort: (sort: Sort<SortKey>) => void;
  onRange: (range: Range) => void;
  onRowChanged: () => Promise<void>;
}

const headerHeight = 36;

/**
 * The virtualized rows. Focus stays on the grid and points at the active row, since a row that held
 * it would drop it on scrolling out of sight.
 */
export function Grid<Item extends { id: string }, SortKey extends string>(
  props: GridProps<Item, SortKey>,
): ReactNode {
  const { ref, memoryKey, view, rows, totalCount, rowHeight, picks, onPick } = props;
  const columns = useFittingColumns(props.columns);
  const id = useId();
  const navigate = useNavigate();
  const [rememberedRow, setActiveRow] = useRemembered(`${memoryKey} row`, view, 0);
  const activeRow = Math.min(rememberedRow, totalCount - 1);
  const anchorRow = useRef(activeRow);

  const scrollKey = `${memoryKey} scroll`;
  const sizeKey = `${memoryKey} size`;
  const savedScroll = recall<{ view: string; top: number }>(scrollKey);
  const virtualizer = useVirtualizer({
    count: totalCount,
    getScrollElement: () => ref.current,
    estimateSize: () => rowHeight,
    initialOffset: savedScroll?.view === view ? savedScroll.top : 0,
    // Knowing its size, it has rows in its first render, and needs no second one before it paints.
    initialRect: recall<Rect>(sizeKey),
    onChange: ({ scrollRect }) => remember(sizeKey, scrollRect ?? undefined),
    scrollMargin: headerHeight,
    scrollPaddingStart: headerHeight,
    overscan: 3,
  });
  const shown = virtualizer.getVirtualItems();
  const first = shown[0]?.index;
  const last = shown.at(-1)?.index;

  const onRange = useLatest(props.onRange);
  useEffect(() => {
    if (first !== undefined && last !== undefined) onRange.current({ first, last });
  }, [first, last, view, onRange]);

  const shownView = useRef(view);
  useLayoutEffect(() => {
    if (shownView.current !== view) virtualizer.scrollToOffset(0);
    shownView.current = view;
  }, [view, virtualizer]);

  // Others add and remove rows above these, and what the person looks at must stay where it is.
  const topRow = Math.floor((virtualizer.scrollOffset ?? 0) / rowHeight);
  useRowAnchor(rows, view, topRow > 0 ? topRow : undefined, (distance) =>
    ref.current?.scrollBy({ top: distance * rowHeight }),
  );
  useRowAnchor(rows, view, activeRow > 0 ? activeRow : undefined, (distance) => {
    anchorRow.current += distance;
    setActiveRow(activeRow + distance);
  });

  function pick(from: number, to: number, isSelected: boolean): void {
    if (!picks || rows.isOutdated) return;
    const start = Math.min(from, to);
    const ids = Array.from({ length: Math.abs(to - from) + 1 }, (_, i) => rows.at(start + i)?.id);
    onPick(
      picks.with(
        ids.filter((rowId) => rowId !== undefined),
        isSelected,
      ),
    );
  }

  function toggle(index: number, isExtending: boolean): void {
    const item = rows.at(index);
    if (item) pick(isExtending ? anchorRow.current : index, index, !picks?.has(item.id));
    anchorRow.current = index;
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.altKey) return;
    const screenful = Math.max(Math.floor(event.currentTarget.clientHeight / rowHeight) - 1, 1);
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: screenful,
      PageUp: -screenful,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[event.key];
    const isCommand = event.ctrlKey || event.metaKey;
    const item = rows.at(activeRow);
    const href = item && props.rowHref?.(item);

    if (step) {
      const next = Math.min(Math.max(activeRow + step, 0), totalCount - 1);
      if (event.shiftKey) pick(activeRow, next, true);
      setActiveRow(next);
      virtualizer.scrollToIndex(next);
    } else if (event.key === ' ') toggle(activeRow, event.shiftKey);
    else if (event.key === 'Enter' && href && isCommand) window.open(href);
    else if (event.key === 'Enter' && href) void navigate(href);
    else if (event.key === 'a' && isCommand && picks) onPick(Picks.all);
    else if (event.key === 'Escape') onPick(Picks.none);
    else return;
    event.preventDefault();
  }

  const shownIds = new Set<string>();
  const widths = columns.map(({ width = '1fr' }) =>
    typeof width === 'number' ? `${width}px` : `minmax(80px, ${width})`,
  );
  const gridTemplateColumns = [picks && '32px', ...widths, props.rowActions && '44px']
    .filter(Boolean)
    .join(' ');

  return (
    <div
      ref={ref}
      className={styles.grid}
      role="grid"
      tabIndex={0}
      aria-label={props.label}
      aria-rowcount={totalCount + 1}
      aria-multiselectable={picks && true}
      aria-busy={rows.isOutdated}
      aria-activedescendant={
        shown.some(({ index }) => index === activeRow) ? `${id}-${activeRow}` : undefined
      }
      onKeyDown={handleKey}
      onScroll={(event) => remember(scrollKey, { view, top: event.currentTarget.scrollTop })}
    >
      <HeaderRow
        style={{ gridTemplateColumns, height: headerHeight }}
        columns={columns}
        sort={props.sort}
        onSort={props.onSort}
        hasActions={Boolean(props.rowActions)}
        pickedCount={picks?.count(totalCount)}
        totalCount={totalCount}
        onPickAll={(isAll) => onPick(isAll ? Picks.all : Picks.none)}
      />
      <div className={styles.rows} role="rowgroup" style={{ height: totalCount * rowHeight }}>
        {shown.map(({ index }) => {
          const item = rows.at(index);
          // A row keeps its open menu as it moves. Pages that were read at different times may repeat one.
          const isFirst = item && !shownIds.has(item.id);
          if (item) shownIds.add(item.id);
          return (
            <ItemRow
              key={isFirst ? `row ${item.id}` : index}
              id={`${id}-${index}`}
              style={{ gridTemplateColumns, height: rowHeight, top: index * rowHeight }}
              {...{ index, item, columns }}
              href={item && props.rowHref?.(item)}
              actions={item && props.rowActions?.(item)}
              isActive={index === activeRow}
              isSelected={picks && item !== undefined && picks.has(item.id)}
              onActivate={() => setActiveRow(index)}
              onToggle={(isExtending) => toggle(index, isExtending)}
              onChanged={props.onRowChanged}
            />
          );
        })}
      </div>
    </div>
  );
}
