import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { SearchInput, Section, useDebounced } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useWorkbench } from '../details/Workbench';
import { listMemory, memoryKey } from '../memory/memoryApi';
import { MemoryText } from '../memory/MemoryText';
import styles from './assistant.module.css';
import { Entries } from './Entries';

/** How some words have been translated before. The shortest texts come first. */
export function Concordance({
  search: typed,
  onSearch,
}: {
  search: string;
  onSearch: (text: string) => void;
}): ReactNode {
  const { source, translation } = useWorkbench();
  const search = useDebounced(typed.trim());
  const filter = { search, sourceLocale: source.lang, locale: translation.lang };
  const query = useQuery({
    queryKey: [...memoryKey, 'concordance', filter],
    queryFn: async () =>
      (await listMemory({ filter, sort: { by: 'LENGTH', direction: 'ASC' }, limit: 10 })).items,
    enabled: search !== '',
    placeholderData: keepPreviousData,
  });
  return (
    <Section title="Concordance">
      <SearchInput label="Search the memory" value={typed} onChange={onSearch} />
      {search && (
        <Entries query={query} none="No translation has these words.">
          {(entry) => (
            <>
              <div className={styles.aside}>
                <MemoryText html={entry.source} locale={entry.sourceLocale} search={search} />
              </div>
              <MemoryText html={entry.target} locale={entry.locale} search={search} />
            </>
          )}
        </Entries>
      )}
    </Section>
  );
}
