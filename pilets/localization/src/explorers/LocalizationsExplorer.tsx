import { useQuery } from '@tanstack/react-query';
import { BulkRuns, useLocaleOptions, usePermission, useViewer } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { Explorer, useStore } from '@waystation/ui';
import { FileInput, Languages } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ImportDialog } from '../exchange/ImportDialog';
import { entryPoints, fromTypeFilter, localizationPath, toTypeFilter } from '../paths';
import { stateFilters, toStateFilter } from '../progress/states';
import { useBulkActions } from '../work/useBulkActions';
import { translatorsQuery } from '../work/workApi';
import { definitionsQuery, listLocalizations, type LocalizationFilter } from './localizationsApi';
import { progressColumns } from './progressColumns';
import { useSingleLocaleState } from './useSingleLocaleState';

const noContent = {
  icon: <Languages />,
  children: 'Whatever people write shows here, once for each locale that it needs.',
};

const noun = { one: 'localization', other: 'localizations' };
const states = [...stateFilters, { value: 'LIVE', label: 'Live' }];

export function LocalizationsExplorer(): ReactNode {
  const points = useStore(entryPoints);
  const localeOptions = useLocaleOptions();
  const { data: definitions = [] } = useQuery(definitionsQuery);

  const { data: translators = [] } = useQuery({
    ...translatorsQuery,
    enabled: usePermission('localization.assign'),
  });
  const viewer = useViewer();
  const canImport = usePermission('localization.translate');
  const [isImporting, setImporting] = useState(false);

  const assigneeOptions = [
    { value: 'me', label: 'Me' },
    { value: 'none', label: 'Nobody' },
    ...translators
      .filter(({ id }) => id !== viewer.id)
      .map(({ id, displayName }) => ({ value: id, label: displayName })),
  ];
  const typeOptions = definitions.map(({ serviceId, entityType, title }) => ({
    value: toTypeFilter({ serviceId, entityType }),
    label: title,
    description: serviceId === 'waystation' ? undefined : serviceId,
  }));

  return (
    <Explorer
      title="Localizations"
      noun={noun}
      queryKey={['localization', 'list']}
      load={listLocalizations}
      filters={[
        { name: 'locale', label: 'Locale', options: localeOptions },
        { name: 'type', label: 'Type', options: typeOptions },
        { name: 'state', label: 'State', options: states },
        { name: 'assignee', label: 'Assigned to', options: assigneeOptions },
      ]}
      toFilter={({ search, locale, type, state, assignee }): LocalizationFilter => ({
        search,
        locale,
        ...fromTypeFilter(type),
        state: state === 'LIVE' ? state : toStateFilter(state),
        assigneeId: assignee === 'me' ? viewer.id : assignee,
      })}
      actions={[
        canImport && { label: 'Import…', icon: <FileInput />, onAction: () => setImporting(true) },
      ]}
      bulkActions={useBulkActions()}
      defaultSort={{ by: 'UPDATED_AT', direction: 'DESC' }}
      rowHref={(row) => localizationPath(points, row, row.locale)}
      rowHeight={52}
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
        { header: 'Type', width: 136, sortBy: 'TYPE', cell: ({ typeTitle }) => typeTitle },
        ...progressColumns,
      ]}
      empty={useSingleLocaleState() ?? noContent}
    >
      <BulkRuns type="localization" noun={noun} />
      {isImporting && <ImportDialog onClose={() => setImporting(false)} />}
    </Explorer>
  );
}
