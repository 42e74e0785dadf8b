import { Fragment, useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { SelectInput } from '../fields/SelectInput';
import { SearchInput } from '../fields/textFields';
import { useLatest } from '../useLatest';
import styles from './explorer.module.css';
import type { ExplorerFilter, FilterValues } from './explorerTypes';

interface FilterBarProps {
  searchLabel?: string;
  filters: readonly ExplorerFilter[];
  values: FilterValues;
  onChange: (values: FilterValues) => void;
  onClear?: () => void;
  onArrowDown: () => void;
}

export function FilterBar(props: FilterBarProps): ReactNode {
  const { searchLabel, filters, values, onChange, onClear } = props;
  return (
    <div className={styles.filterBar} role="search">
      {searchLabel && (
        <Search
          label={searchLabel}
          search={values.search ?? ''}
          onSearch={(search) => onChange({ search })}
          onArrowDown={props.onArrowDown}
        />
      )}
      {filters.map((filter) => {
        const { name } = filter;
        const set = (value?: string | null): void => onChange({ [name]: value ?? undefined });
        return 'render' in filter ? (
          <Fragment key={name}>
            {filter.render({ value: values[name], onChange: set, values })}
          </Fragment>
        ) : (
          <SelectInput
            key={name}
            variant="filter"
            label={filter.label}
            options={filter.options}
            noneLabel={filter.defaultValue ? undefined : 'Any'}
            value={values[name] ?? null}
            onChange={set}
          />
        );
      })}
      {onClear && (
        <Button variant="quiet" onPress={onClear}>
          Clear
        </Button>
      )}
    </div>
  );
}

interface SearchProps {
  label: string;
  search: string;
  onSearch: (search: string) => void;
  onArrowDown: () => void;
}

const pauseMs = 200;

function Search({ label, search, onSearch, onArrowDown }: SearchProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(search);
  const sent = useRef(search);
  const latestOnSearch = useLatest(onSearch);

  useEffect(() => {
    if (text.trim() === sent.current) return;
    const timer = setTimeout(() => latestOnSearch.current((sent.current = text.trim())), pauseMs);
    return () => clearTimeout(timer);
  }, [text, latestOnSearch]);

  useEffect(() => {
    // The URL echoes a search a moment later, by when more may have been typed.
    if (search !== sent.current) setText((sent.current = search));
  }, [search]);

  useEffect(() => {
    function focusOnSlash(event: KeyboardEvent): void {
      const isBusy = (event.target as Element).closest('input, textarea, [role$=dialog]');
      if (event.key !== '/' || isBusy) return;
      event.preventDefault();
      input.current?.select();
    }
    document.addEventListener('keydown', focusOnSlash);
    return () => document.removeEventListener('keydown', focusOnSlash);
  }, []);

  return (
    <SearchInput
      ref={input}
      label={label}
      value={text}
      onChange={setText}
      onKeyDown={({ key, nativeEvent }) => {
        if (key === 'ArrowDown' && !nativeEvent.isComposing) onArrowDown();
      }}
    />
  );
}
