import { useQuery } from '@tanstack/react-query';
import { localesQuery } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { Explorer, useStore } from '@waystation/ui';
import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { entryPoints, localizationPath } from '../paths';
import { stateFilters, toStateFilter } from '../progress/states';
import { definitionsQuery, listLocalizations, type LocalizationFilter } from './localizationsApi';
import { progressColumns } from './progressColumns';
import { useSingleLocaleState } from './useSingleLocaleState';

const noContent = {
  icon: <Languages />,
  children: 'Whatever people write shows here, once for each locale that it needs.',
};

// The type filter is `service/type`, and either name may have a slash of its own.
const escapeSlashes = (name: string): string => name.replace(/[%/]/g, encodeURIComponent);
const unescapeSlashes = (name: string): string => name.replace(/%25|%2F/g, decodeURIComponent);

export function LocalizationsExplorer(): ReactNode {
  const points = useStore(entryPoints);
  const { data: locales = [] } = useQuery(localesQuery);
  const { data: definitions = [] } = useQuery(definitionsQuery);

  const localeOptions = locales
    .filter(({ isActive }) => isActive)
    .map(({ tag, name }) => ({ value: tag, label: name }));
  const typeOptions = definitions.map(({ serviceId, entityType, title }) => ({
    value: [serviceId, entityType].map(escapeSlashes).join('/'),
    label: title,
    description: serviceId === 'waystation' ? undefined : serviceId,
  }));

  return (
    <Explorer
      title="Localizations"
      noun={{ one: 'localization', other: 'localizations' }}
      queryKey={['localization', 'list']}
      load={listLocalizations}
      filters={[
        { name: 'locale', label: 'Locale', options: localeOptions },
        { name: 'type', label: 'Type', options: typeOptions },
        { name: 'state', label: 'State', options: stateFilters },
      ]}
      toFilter={({ search, locale, type, state }): LocalizationFilter => {
        const [serviceId, entityType] = type?.split('/').map(unescapeSlashes) ?? [];
        return { search, locale, serviceId, entityType, state: toStateFilter(state) };
      }}
      defaultSort={{ by: 'UPDATED_AT', direction: 'DESC' }}
      rowHref={(row) => localizationPath(points, row, row.locale)}
      columns={[
        {
          header: 'Title',
          width: '3fr',
          sortBy: 'TITLE',
          cell: ({ entityTitle }) => <bdi>{entityTitle}</bdi>,
        },
        {
          header: 'Locale',
          width: '1.4fr',
          sortBy: 'LOCALE',
          cell: ({ locale }) => localeName(locale),
        },
        { header: 'Type', width: '1.4fr', sortBy: 'TYPE', cell: ({ typeTitle }) => typeTitle },
        ...progressColumns,
      ]}
      empty={useSingleLocaleState() ?? noContent}
    />
  );
}
