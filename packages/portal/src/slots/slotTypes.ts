import type { Action, BulkAction, ChoiceFilter, Column, Optional } from '@waystation/ui';
import type { FunctionComponent } from 'react';
import type { Disposer } from '../piletApi';

/** What all additions to another pilet's Explorer say. */
export interface ExplorerSlot {
  /** One with the name of another replaces it. */
  name: string;
  /** The built-in Explorers have `page`, `document` and `review`. */
  entityTypes: readonly string[];
  /** It is for a viewer who has them all. */
  permissions?: readonly string[];
  /** Among what pilets add, lower comes first, 100 unless given. Ties go by name. */
  order?: number;
}

export interface RowProps {
  entityType: string;
  entityId: string;
}

/** An Explorer's filter, as its list query takes it. */
export type ListFilter = Readonly<Record<string, unknown>>;

export interface ColumnRegistration
  extends ExplorerSlot, Pick<Column<unknown>, 'header' | 'width' | 'align'> {
  /** It is rendered only for the rows in sight. */
  Cell: FunctionComponent<RowProps>;
}

export interface FilterRegistration extends ExplorerSlot, Pick<ChoiceFilter, 'label' | 'options'> {
  /** Narrows the list's filter by the option that is chosen. The server does the filtering. */
  narrow: (filter: ListFilter, value: string) => ListFilter;
}

export interface BulkActionRegistration extends ExplorerSlot, BulkAction<ListFilter> {}

export interface RowActionRegistration extends ExplorerSlot {
  /** The action, or nothing where it cannot be done. It runs on each render, and may use no hooks. */
  offer: (row: RowProps) => Optional<Action>;
}

export interface ExplorerSlotsApi {
  /**
   * Adds a column to other pilets' Explorers.
   *
   * @example app.registerColumn({ name: 'visits', entityTypes: ['page'], header: 'Visits', Cell: Visits });
   */
  registerColumn(column: ColumnRegistration): Disposer;
  /**
   * Adds a filter to other pilets' Explorers. Its `name` stands in the URL.
   *
   * @example
   * app.registerFilter({
   *   name: 'verdict', entityTypes: ['review'], label: 'Verdict',
   *   options: [{ value: 'best', label: 'The very best' }],
   *   narrow: (filter) => ({ ...filter, minRating: 95 }),
   * });
   */
  registerFilter(filter: FilterRegistration): Disposer;
  /**
   * Adds to what can be done with the selected rows of other pilets' Explorers.
   *
   * @example app.registerBulkAction({ name: 'check', entityTypes: ['page'], label: 'Check', onAction: check });
   */
  registerBulkAction(action: BulkActionRegistration): Disposer;
  /**
   * Adds to the menu of each row in other pilets' Explorers.
   *
   * @example
   * app.registerRowAction({
   *   name: 'visits', entityTypes: ['page'],
   *   offer: ({ entityId }) => ({ label: 'Visits', href: `/visits/${entityId}` }),
   * });
   */
  registerRowAction(action: RowActionRegistration): Disposer;
}

export interface Command extends Omit<Action, 'target' | 'isPrimary' | 'isDisabled' | 'tone'> {
  name: string;
  /** It is offered to a viewer who has them all. */
  permissions?: readonly string[];
  /** Lower comes first, 100 unless given. Ties go by label. */
  order?: number;
}

export interface CommandsApi {
  /**
   * Adds something to do to the Ctrl-K palette.
   *
   * @example app.registerCommand({ name: 'new-note', label: 'New note', href: '/notes/create' });
   */
  registerCommand(command: Command): Disposer;
}
