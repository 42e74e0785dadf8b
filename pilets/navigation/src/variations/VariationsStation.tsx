import { useQuery } from '@tanstack/react-query';
import { BulkRuns, usePermission } from '@waystation/portal';
import { EmptyState, Loaded, SelectInput, Stack, Station } from '@waystation/ui';
import { GitFork, Languages, RefreshCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { sitesQuery, type Site } from '../sites/sitesApi';
import { useLastSite } from '../tree/useLastSite';
import { HierarchiesDialog } from './HierarchiesDialog';
import { CountsTable, HierarchyList, waitingCountOf, WaitingList } from './overviewParts';
import { SettingsPanel } from './SettingsPanel';
import { siteVariationsQuery, updateSiteVariations } from './variationsApi';

const noun = { one: 'page', other: 'pages' };

function SiteOverview({ site, switcher }: { site: Site; switcher: ReactNode }): ReactNode {
  const query = useQuery(siteVariationsQuery(site.id));
  const canEdit = usePermission('pages.edit');
  const canCreate = usePermission('pages.edit', 'navigation.edit');
  const [isCreating, setCreating] = useState(false);
  const { data } = query;

  return (
    <Station
      title="Variations"
      subtitle={switcher}
      actions={[
        canCreate && {
          label: 'Create hierarchies',
          icon: <GitFork />,
          isDisabled: site.locales.length === 1 && !data?.locales.length,
          onAction: () => setCreating(true),
        },
        canEdit && {
          label: 'Update variations',
          icon: <RefreshCw />,
          isPrimary: true,
          isDisabled: !data || waitingCountOf(data) === 0,
          onAction: () => updateSiteVariations(site.id),
        },
      ]}
      aside={data && <SettingsPanel siteId={site.id} settings={data.settings} />}
    >
      <Loaded query={query} noun="site">
        {(overview) => (
          <Stack gap={6}>
            <BulkRuns type="variation" noun={noun} />
            {overview.locales.length > 0 ? (
              <CountsTable {...overview} />
            ) : (
              <EmptyState icon={<Languages />} title="No page to translate yet">
                Variations show here once the site has pages and a second locale.
              </EmptyState>
            )}
            <WaitingList {...overview} />
            <HierarchyList {...overview} />
          </Stack>
        )}
      </Loaded>
      {isCreating && <HierarchiesDialog site={site} onClose={() => setCreating(false)} />}
    </Station>
  );
}

export function VariationsStation(): ReactNode {
  const query = useQuery(sitesQuery);
  const [params, setParams] = useSearchParams();
  const [lastId] = useLastSite();
  const wanted = params.get('site') ?? lastId;

  return (
    <Loaded query={query}>
      {(sites) => {
        const site = sites.find(({ id }) => id === wanted) ?? sites[0];
        if (!site) {
          return (
            <Station title="Variations">
              <EmptyState icon={<Languages />} title="No sites yet">
                A site’s locales decide which variations its pages need.
              </EmptyState>
            </Station>
          );
        }
        const switcher = (
          <SelectInput
            label="Site"
            variant="filter"
            value={site.id}
            onChange={(id) => id && setParams({ site: id }, { replace: true })}
            options={sites.map(({ id, name }) => ({ value: id, label: name }))}
          />
        );
        return <SiteOverview key={site.id} site={site} switcher={switcher} />;
      }}
    </Loaded>
  );
}
