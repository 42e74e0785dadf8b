import { ArrowDown, ArrowUp, Ellipsis } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { Link } from 'react-router';
import { Button } from '../controls/Button';
import { Menu } from '../overlays/Menu';
import { present, type Action, type Optional } from '../stations/useActionRunner';
import styles from './explorer.module.css';
import type { Column, Sort } from './explorerTypes';

interface HeaderRowProps<Item, SortKey extends string> {
  style: CSSProperties;
  columns: readonly Column<Item, SortKey>[];
  sort: Sort<SortKey> | null;
  hasActions: boolean;
  /** Absent when rows cannot be selected. */
  pickedCount?: number;
  totalCount: number;
  onSort: (sort: Sort<SortKey>) => void;
  onPickAll: (isAll: boolean) => void;
}

const ariaSort = { ASC: 'ascending', DESC: 'descending' } as const;
const opposite = { ASC: 'DESC', DESC: 'ASC' } as const;

export function HeaderRow<Item, SortKey extends string>(
  props: HeaderRowProps<Item, SortKey>,
): ReactNode {
  const { sort, pickedCount, totalCount } = props;
  return (
    <div className={styles.headerRow} role="row" aria-rowindex={1} style={props.style}>
      {pickedCount !== undefined && (
        <div role="columnheader" className={styles.pick}>
          <label>
            <input
              type="checkbox"
              aria-label="Select all that match"
              checked={pickedCount >= totalCount}
              ref={(input) => {
                if (input) input.indeterminate = pickedCount > 0 && pickedCount < totalCount;
              }}
              onChange={({ target }) => props.onPickAll(target.checked)}
            />
          </label>
        </div>
      )}
      {props.columns.map(({ header, align, sortBy, firstDirection = 'ASC' }) => {
        const direction = sortBy && sort?.by === sortBy ? sort.direction : undefined;
        const next = direction ? opposite[direction] : firstDirection;
        return (
          <div
            key={header}
            role="columnheader"
            className={styles.cell}
            data-align={align}
            aria-sort={direction && ariaSort[direction]}
          >
            {sortBy ? (
              <button type="button" onClick={() => props.onSort({ by: sortBy, direction: next })}>
                {header}
                {direction && (direction === 'ASC' ? <ArrowUp /> : <ArrowDown />)}
              </button>
            ) : (
              header
            )}
          </div>
        );
      })}
      {props.hasActions && <div role="columnheader" aria-label="Actions" />}
    </div>
  );
}

interface ItemRowProps<Item> {
  id: string;
  index: number;
  style: CSSProperties;
  /** Absent while its page loads. */
  item?: Item;
  columns: readonly Column<Item>[];
  href?: string;
  actions?: readonly Optional<Action>[];
  isActive: boolean;
  /** Absent when rows cannot be selected. */
  isSelected?: boolean;
  onActivate: () => void;
  onToggle: (isExtending: boolean) => void;
  onChanged: () => Promise<void>;
}

export function ItemRow<Item>(props: ItemRowProps<Item>): ReactNode {
  const { id, item, href, isActive, isSelected } = props;
  const actions = present(props.actions ?? []).map((action) => ({
    ...action,
    async onAction() {
      await action.onAction?.();
      await props.onChanged();
    },
  }));

  function cellContent(column: Column<Item>, isFirst: boolean): ReactNode {
    if (item === undefined) return <span className={styles.skeleton} />;
    if (!isFirst || !href) return column.cell(item);
    return (
      <Link to={href} tabIndex={-1} draggable={false} className={styles.rowLink}>
        {column.cell(item)}
      </Link>
    );
  }

  return (
    <div
      id={id}
      className={styles.row}
      style={props.style}
      role="row"
      aria-rowindex={props.index + 2}
      aria-selected={isSelected}
      data-active={isActive || undefined}
      onPointerDown={props.onActivate}
    >
      {isSelected !== undefined && (
        <div role="gridcell" className={styles.pick}>
          <label>
            <input
              id={`${id}-pick`}
              type="checkbox"
              tabIndex={-1}
              aria-label="Select"
              aria-labelledby={`${id}-pick ${id}-name`}
              checked={isSelected}
              onChange={({ nativeEvent, target }) => {
                props.onToggle(nativeEvent instanceof MouseEvent && nativeEvent.shiftKey);
                target.closest<HTMLElement>('[role=grid]')?.focus({ preventScroll: true });
              }}
            />
          </label>
        </div>
      )}
      {props.columns.map((column, position) => (
        <div
          key={column.header}
          id={position === 0 ? `${id}-name` : undefined}
          role="gridcell"
          className={styles.cell}
          data-align={column.align}
        >
          {cellContent(column, position === 0)}
        </div>
      ))}
      {actions.length > 0 && (
        <div role="gridcell" className={styles.rowActions}>
          <Menu
            label="Row actions"
            actions={actions}
            trigger={
              <Button
                variant="quiet"
                icon={<Ellipsis />}
                aria-label="Row actions"
                excludeFromTabOrder={!isActive}
              />
            }
          />
        </div>
      )}
    </div>
  );
}
