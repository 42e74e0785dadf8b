import { useLayoutEffect, useRef } from 'react';
import { useSearchParams } from 'react-router';
import type { ExplorerFilter, FilterValues, Sort } from './explorerTypes';

interface ExplorerParams<SortKey extends string> {
  values: FilterValues;
  isFiltered: boolean;
  sort: Sort<SortKey> | null;
  setValues: (values: FilterValues) => void;
  setSort: (sort: Sort<SortKey>) => void;
}

/** Keeps search, filters and sort in the URL, as in `?search=oak&sort=-RATING`. */
export function useExplorerParams<SortKey extends string>(
  filters: readonly ExplorerFilter[],
  sortKeys: readonly SortKey[],
  defaultSort?: Sort<SortKey>,
): ExplorerParams<SortKey> {
  const [params, setParams] = useSearchParams();
  // The router renders a change late, and the next one has to build on it all the same.
  const asked = useRef(params);
  useLayoutEffect(() => void (asked.current = params), [params]);

  const search = params.get('search')?.trim() || undefined;
  const values: Record<string, string | undefined> = { search };
  const choices = filters.map((filter) => ({ options: [], defaultValue: undefined, ...filter }));
  for (const { name, options, defaultValue } of choices) {
    const given = params.get(name) || undefined;
    // Options that are still loading cannot vouch for a value, so it is trusted meanwhile.
    const isKnown = options.length === 0 || options.some(({ value }) => value === given);
    values[name] = (isKnown ? given : undefined) ?? defaultValue;
  }

  const sortText = params.get('sort') ?? '';
  const by = sortKeys.find((key) => key === sortText.replace(/^-/, ''));

  function setValues(changes: FilterValues): void {
    const next = new URLSearchParams(asked.current);
    for (const [name, value] of Object.entries(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    asked.current = next;
    setParams(next, { replace: true });
  }

  return {
    values,
    isFiltered: !!search || choices.some(({ name, defaultValue }) => values[name] !== defaultValue),
    sort: by ? { by, direction: sortText.startsWith('-') ? 'DESC' : 'ASC' } : (defaultSort ?? null),
    setValues,
    setSort: (sort) => setValues({ sort: `${sort.direction === 'DESC' ? '-' : ''}${sort.by}` }),
  };
}
