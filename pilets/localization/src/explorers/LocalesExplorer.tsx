import { useQuery } from '@tanstack/react-query';
import { BulkRuns } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { Explorer, Loaded, Muted } from '@waystation/ui';
import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { entityQuery, type EntityKey } from '../entityApi';
import { NativeName } from '../locales/NativeName';
import { useOwnerLink } from '../useOwnerLink';
import { useBulkActions } from '../work/useBulkActions';
import { listLocalizations, type LocalizationFilter } from './localizationsApi';
import { progressColumns } from './progressColumns';
import { useSingleLocaleState } from './useSingleLocaleState';

interface LocalesExplorerProps {
  entity: EntityKey;
  /** This station's own path. */
  localesPath: string;
}

/** One entity's locales, and how far each has come. */
export function LocalesExplorer({ entity, localesPath }: LocalesExplorerProps): ReactNode {
  const source = useQuery(entityQuery(entity));
  const owner = useOwnerLink(entity);
  const empty = useSingleLocaleState();
  const bulkActions = useBulkActions();

  return (
    <Loaded query={source} noun="content">
      {({ title, definition }) => (
        <Explorer
          title={`Locales of “${title}”`}
          noun={{ one: 'locale', other: 'locales' }}
          queryKey={['localization', 'list']}
          load={listLocalizations}
          toFilter={(): LocalizationFilter => entity}
          isSearchable={false}
          defaultSort={{ by: 'LOCALE', direction: 'ASC' }}
          rowHref={({ locale }) => `${localesPath}/${locale}`}
          rowHeight={52}
          columns={[
            { header: 'Locale', sortBy: 'LOCALE', cell: ({ locale }) => localeName(locale) },
            {
              header: 'Native name',
              cell: ({ locale }) => (
                <Muted>
                  <NativeName tag={locale} />
                </Muted>
              ),
            },
            ...progressColumns,
          ]}
          actions={[
            owner && {
              label: `Open ${definition.title.toLowerCase()}`,
              icon: <ArrowUpRight />,
              href: owner.href,
            },
          ]}
          {...{ bulkActions, empty }}
        >
          <BulkRuns type="localization" noun={{ one: 'localization', other: 'localizations' }} />
        </Explorer>
      )}
    </Loaded>
  );
}
