import { usePermission } from '@waystation/portal';
import { Explorer, RelativeTime } from '@waystation/ui';
import { Package, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { ReleaseBadge, releaseStates } from './badges';
import { paths, releasePath } from './paths';
import { listReleases, type Release } from './releasesApi';

const states = Object.keys(releaseStates) as Release['state'][];

export function ReleasesExplorer(): ReactNode {
  const canEdit = usePermission('releases.edit');
  return (
    <Explorer
      title="Releases"
      noun={{ one: 'release', other: 'releases' }}
      queryKey={['releases']}
      load={listReleases}
      filters={[
        {
          name: 'state',
          label: 'State',
          options: states.map((value) => ({ value, label: releaseStates[value][0] })),
        },
      ]}
      toFilter={({ search, state }) => ({
        search,
        states: states.filter((one) => one === (state ?? one)),
      })}
      defaultSort={{ by: 'STATE_SINCE', direction: 'DESC' }}
      rowHref={({ id }) => releasePath(id)}
      columns={[
        { header: 'Name', width: '2fr', sortBy: 'NAME', cell: ({ name }) => <bdi>{name}</bdi> },
        { header: 'Items', width: 80, cell: ({ itemCount }) => itemCount.toLocaleString('en') },
        { header: 'State', width: 130, cell: ({ state }) => <ReleaseBadge state={state} /> },
        {
          header: 'Since',
          width: 150,
          sortBy: 'STATE_SINCE',
          firstDirection: 'DESC',
          cell: ({ stateSince }) => <RelativeTime value={stateSince} />,
        },
        { header: 'By', cell: ({ stateBy }) => <bdi>{stateBy}</bdi> },
      ]}
      actions={[
        canEdit && { label: 'New release', icon: <Plus />, href: paths.create, isPrimary: true },
      ]}
      empty={{
        icon: <Package />,
        children:
          'A release puts pages, documents and navigation live at one moment, and can take them back again.',
      }}
    />
  );
}
