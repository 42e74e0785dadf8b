import type { QueryKey } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Noun } from '../counted';
import type { Option } from '../fields/OptionList';
import type { Confirmation } from '../overlays/confirm';
import type { EmptyStateProps } from '../states/states';
import type { Action, Optional } from '../stations/useActionRunner';

export interface Sort<Key extends string> {
  by: Key;
  direction: 'ASC' | 'DESC';
}

/** The variables of a list query. */
export interface ListRequest<Filter, SortKey extends string> {
  filter: Filter;
  sort: Sort<SortKey> | null;
  offset: number;
  limit: number;
}

export interface List<Item> {
  items: readonly Item[];
  totalCount: number;
}

/** Rows picked one by one, or all that match a filter but for some. */
export type Selection<Filter> = { ids: string[] } | { filter: Filter; exceptIds: string[] };

export interface Column<Item, SortKey extends string = string> {
  header: string;
  cell: (item: Item) => ReactNode;
  /** Pixels, or a share of the rest such as `'2fr'`. `'1fr'` unless given. */
  width?: number | `${number}fr`;
  align?: 'start' | 'end';
  /** It is left out in a narrow window, so that the others stay readable. */
  isSecondary?: boolean;
  /** Makes the column sortable by this key. */
  sortBy?: SortKey;
  /** The direction of the first click. Dates read best newest first. */
  firstDirection?: 'ASC' | 'DESC';
}

export interface ChoiceFilter {
  /** Its name in the URL. `search` and `sort` are taken. */
  name: string;
  label: string;
  options: readonly Option[];
  /** With one, the filter always has a value and offers no "Any". */
  defaultValue?: string;
}

export interface CustomFilterProps {
  value: string | undefined;
  onChange: (value: string | undefined) => void;
  /** Those of the other filters too. */
  values: FilterValues;
}

/** A filter with a control of its own, which keeps any text in the URL. */
export interface CustomFilter {
  name: string;
  render: (props: CustomFilterProps) => ReactNode;
}

export type ExplorerFilter = ChoiceFilter | CustomFilter;

/** What the URL holds: `search`, and each filter by its name. One that is not set is undefined. */
export type FilterValues = Readonly<Record<string, string | undefined>>;

export interface BulkDialogProps<Filter> {
  amount: string;
  selection: Selection<Filter>;
  /** Clears the selection, and reads the rows again. */
  onDone: () => void;
  onClose: () => void;
}

export interface BulkAction<Filter> extends Pick<Action, 'label' | 'icon' | 'tone'> {
  /** Given the amount in words, such as "3 reviews". */
  confirm?: (amount: string, selection: Selection<Filter>) => Confirmation | Promise<Confirmation>;
  /** Answers with the number of rows it affected, if it knows. */
  onAction?: (selection: Selection<Filter>) => Promise<unknown>;
  doneMessage?: (amount: string) => string;
  /** In place of the three above, for an action that has more to ask. */
  renderDialog?: (props: BulkDialogProps<Filter>) => ReactNode;
}

export interface ExplorerProps<Item, Filter, SortKey extends string> {
  title: string;
  /** What a row is, in lower case. */
  noun: Noun;
  /** Invalidate it to reload the rows. Put in it whatever else `load` depends on. */
  queryKey: QueryKey;
  /** Turns the URL's values into the API's filter. */
  toFilter: (values: FilterValues) => NonNullable<Filter>;
  load: (request: ListRequest<Filter, SortKey>) => Promise<List<Item>>;
  /** The first one names the row, and holds its link. */
  columns: readonly Optional<Column<Item, NoInfer<SortKey>>>[];
  defaultSort?: Sort<NoInfer<SortKey>>;
  /** True unless given. */
  isSearchable?: boolean;
  filters?: readonly Optional<ExplorerFilter>[];
  rowHref?: (item: Item) => string | undefined;
  /** A menu at the end of each row. */
  rowActions?: (item: Item) => readonly Optional<Action>[];
  /** 44 unless given. Two lines of text take 60. */
  rowHeight?: number;
  actions?: readonly Optional<Action>[];
  bulkActions?: readonly Optional<BulkAction<NoInfer<NonNullable<Filter>>>>[];
  /** Shown when there are no rows though nothing is filtered. */
  empty?: Partial<EmptyStateProps>;
  /** Above the rows, such as a `Notice`. */
  children?: ReactNode;
}
