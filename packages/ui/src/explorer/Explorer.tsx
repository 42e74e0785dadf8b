import { hashKey, useQueryClient } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import isEqual from 'react-fast-compare';
import { useLocation } from 'react-router';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import { counted } from '../counted';
import { errorMessage } from '../RequestError';
import { EmptyState, ErrorState, LoadingState } from '../states/states';
import { Station } from '../stations/Station';
import { present } from '../stations/useActionRunner';
import { useDebounced } from '../useDebounced';
import { BulkBar } from './BulkBar';
import styles from './explorer.module.css';
import type { ExplorerProps } from './explorerTypes';
import { FilterBar } from './FilterBar';
import { Grid, type Range } from './Grid';
import { Picks } from './Picks';
import { useExplorerParams } from './useExplorerParams';
import { useRemembered } from './useRemembered';
import { useRows } from './useRows';

const top: Range = { first: 0, last: 0 };

/**
 * The station that lists entities. The server searches, filters, sorts and pages; the URL holds
 * what was asked for; and coming back restores the scroll position and the selection.
 *
 * @example
 * <Explorer title="Notes" noun={{ one: 'note', other: 'notes' }} queryKey={['notes']}
 *   toFilter={({ search }) => ({ search })} load={listNotes} rowHref={({ id }) => `/notes/${id}`}
 *   columns={[{ header: 'Title', cell: (note) => note.title, sortBy: 'TITLE' }]} />
 */
export function Explorer<Item extends { id: string }, Filter, SortKey extends string>(
  props: ExplorerProps<Item, Filter, SortKey>,
): ReactNode {
  return <Listing {...props} key={useLocation().pathname} />;
}

function Listing<Item extends { id: string }, Filter, SortKey extends string>(
  props: ExplorerProps<Item, Filter, SortKey>,
): ReactNode {
  const { noun, queryKey, isSearchable = true } = props;
  const columns = present(props.columns);
  const filters = present(props.filters ?? []);
  const bulkActions = present(props.bulkActions ?? []);
  const sortKeys = present(columns.map((column) => column.sortBy));
  const { values, isFiltered, sort, setValues, setSort } = useExplorerParams<SortKey>(
    filters,
    sortKeys,
    props.defaultSort,
  );

  const filter = props.toFilter(values);
  const listKey = [...queryKey, 'explorer', { filter, sort }];
  const view = hashKey(listKey);
  const { pathname } = useLocation();
  const [picks, setPicks] = useRemembered(`${pathname} picks`, hashKey([filter]), Picks.none);
  const [range, setRange] = useRemembered(`${pathname} range`, view, top);
  // Dragging the scroll bar passes many pages that nobody stops to read.
  const restingRange = useDebounced(range, 60);
  const rows = useRows(listKey, range === top ? top : restingRange, (page) =>
    props.load({ filter, sort, ...page }),
  );

  const queryClient = useQueryClient();
  const reload = (): Promise<void> => queryClient.invalidateQueries({ queryKey });
  const grid = useRef<HTMLDivElement>(null);
  const { totalCount, error } = rows;
  const pickedCount = rows.isOutdated ? 0 : picks.count(totalCount ?? 0);

  function clearFilters(): void {
    setValues(Object.fromEntries(Object.keys(values).map((name) => [name, undefined])));
  }

  function content(): ReactNode {
    if (totalCount === undefined) {
      return error ? <ErrorState error={error} onRetry={reload} /> : <LoadingState />;
    }
    if (totalCount > 0) {
      return (
        <Grid
          {...{ view, rows, totalCount, columns, sort }}
          ref={grid}
          memoryKey={pathname}
          label={props.title}
          rowHeight={props.rowHeight ?? 44}
          rowHref={props.rowHref}
          rowActions={props.rowActions}
          picks={bulkActions.length > 0 ? picks : undefined}
          onPick={setPicks}
          onSort={setSort}
          onRange={(shown) => isEqual(shown, range) || setRange(shown)}
          onRowChanged={reload}
        />
      );
    }
    if (rows.isOutdated) return <LoadingState />;
    if (!isFiltered) return <EmptyState title={`No ${noun.other} yet`} {...props.empty} />;
    return (
      <EmptyState
        icon={<SearchX />}
        title={`No ${noun.other} match`}
        action={<Button onPress={clearFilters}>Clear search and filters</Button>}
      >
        Try other words, or fewer filters.
      </EmptyState>
    );
  }

  return (
    <Station
      title={props.title}
      subtitle={<span role="status">{totalCount ? counted(totalCount, noun) : null}</span>}
      actions={props.actions}
      width="full"
    >
      {(isSearchable || filters.length > 0) && (
        <FilterBar
          searchLabel={isSearchable ? `Search ${noun.other}` : undefined}
          filters={filters}
          values={values}
          onChange={setValues}
          onClear={isFiltered ? clearFilters : undefined}
          onArrowDown={() => grid.current?.focus()}
        />
      )}
      <div className={styles.notices}>
        {props.children}
        {Boolean(error) && totalCount !== undefined && (
          <Notice
            tone="warning"
            title="This list may be out of date"
            action={<Button onPress={() => void reload()}>Try again</Button>}
          >
            {errorMessage(error)}
          </Notice>
        )}
      </div>
      {content()}
      {pickedCount > 0 && (
        <BulkBar
          actions={bulkActions}
          noun={noun}
          count={pickedCount}
          selection={picks.toSelection(filter)}
          onClear={() => setPicks(Picks.none)}
          onChanged={reload}
        />
      )}
    </Station>
  );
}
