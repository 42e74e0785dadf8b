import { Explorer, type BulkAction, type ExplorerProps, type Optional } from '@waystation/ui';
import type { ReactNode } from 'react';
import { explorerSlots, useSlot } from './explorerSlots';
import type { ListFilter } from './slotTypes';

export interface EntityExplorerProps<Item, Filter, SortKey extends string> extends ExplorerProps<
  Item,
  Filter,
  SortKey
> {
  /** What other pilets name in `entityTypes`. */
  entityType: string;
}

/** Additions go before the first destructive action, so that Delete stays at the end. */
function withActions<Shown extends { tone?: 'danger' }>(
  own: readonly Optional<Shown>[],
  added: readonly Optional<Shown>[],
): Optional<Shown>[] {
  const danger = own.findIndex((action) => action && action.tone === 'danger');
  return own.toSpliced(danger === -1 ? own.length : danger, 0, ...added);
}

/**
 * An `Explorer` to which other pilets can add columns, filters and actions.
 *
 * @example <EntityExplorer entityType="note" title="Notes" … />
 */
export function EntityExplorer<Item extends { id: string }, Filter, SortKey extends string>({
  entityType,
  ...own
}: EntityExplorerProps<Item, Filter, SortKey>): ReactNode {
  const ownFilters = own.filters ?? [];
  const taken = ['search', 'sort', ...ownFilters.map((filter) => filter && filter.name)];
  const columns = useSlot(explorerSlots.columns, entityType);
  const filters = useSlot(explorerSlots.filters, entityType).filter(
    ({ name }) => !taken.includes(name),
  );
  const bulkActions = useSlot(explorerSlots.bulkActions, entityType);
  const rowActions = useSlot(explorerSlots.rowActions, entityType);

  const toFilter: typeof own.toFilter = (values) =>
    filters.reduce(
      (filter, { name, narrow }) => {
        const value = values[name];
        return value ? narrow(filter, value) : filter;
      },
      own.toFilter(values) as ListFilter,
    ) as NonNullable<Filter>;
  const allRowActions: typeof own.rowActions = (item) =>
    withActions(
      own.rowActions?.(item) ?? [],
      rowActions.map(({ offer }) => offer({ entityType, entityId: item.id })),
    );

  return (
    <Explorer
      {...own}
      columns={[
        ...own.columns,
        ...columns.map(({ header, width, align, Cell }) => ({
          ...{ header, width, align },
          cell: ({ id }: Item) => <Cell key={id} entityType={entityType} entityId={id} />,
        })),
      ]}
      filters={[...ownFilters, ...filters]}
      toFilter={toFilter}
      bulkActions={withActions(own.bulkActions ?? [], bulkActions as BulkAction<unknown>[])}
      rowActions={rowActions.length > 0 ? allRowActions : own.rowActions}
    />
  );
}
