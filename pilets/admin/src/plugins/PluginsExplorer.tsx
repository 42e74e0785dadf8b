import { usePermission } from '@waystation/portal';
import { Badge, Explorer, Muted, Stack, TwoLines } from '@waystation/ui';
import { KeyRound, LifeBuoy, Puzzle } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths, pluginPath } from '../paths';
import { audienceOf, descriptionOf, PiletBadges, retreatActions, versionIn } from './piletParts';
import { listPilets, type Pilet } from './pluginsApi';

const sources = [
  { value: 'teams', label: 'Plugin teams' },
  { value: 'built-in', label: 'Built in' },
];

function NextVersion(pilet: Pilet): ReactNode {
  const partial = versionIn(pilet, 'PARTLY_RELEASED');
  if (partial) return <TwoLines title={partial.version} note={`To ${audienceOf(pilet)}`} />;
  const [newest] = pilet.versions;
  if (newest?.state === 'STAGED') return <TwoLines title={newest.version} note="Staged" />;
  return newest?.state === 'WITHDRAWN' && <TwoLines title={newest.version} note="Rolled back" />;
}

function State(pilet: Pilet): ReactNode {
  const hasFailures = [versionIn(pilet, 'LIVE'), versionIn(pilet, 'PARTLY_RELEASED')].some(
    (version) => version?.failures.length,
  );
  return (
    <Stack direction="row" gap={1}>
      {hasFailures && <Badge tone="danger">Has failures</Badge>}
      <PiletBadges {...pilet} />
    </Stack>
  );
}

export function PluginsExplorer(): ReactNode {
  const canPublish = usePermission('pilets.publish');
  const canRelease = usePermission('pilets.release');
  return (
    <Explorer
      title="Plugins"
      noun={{ one: 'plugin', other: 'plugins' }}
      queryKey={['pilets']}
      load={listPilets}
      filters={[{ name: 'source', label: 'Source', options: sources }]}
      toFilter={({ search, source }) => ({
        search,
        isBuiltIn: source ? source === 'built-in' : null,
      })}
      rowHref={({ id }) => pluginPath(id)}
      rowHeight={60}
      columns={[
        {
          header: 'Name',
          width: '3fr',
          sortBy: 'NAME',
          cell: (pilet) => <TwoLines title={pilet.name} note={descriptionOf(pilet)} />,
        },
        {
          header: 'Live version',
          width: 150,
          cell: (pilet) => versionIn(pilet, 'LIVE')?.version ?? <Muted>None yet</Muted>,
        },
        { header: 'Next version', width: '2fr', cell: (pilet) => <NextVersion {...pilet} /> },
        { header: 'State', width: '2fr', cell: (pilet) => <State {...pilet} /> },
      ]}
      rowActions={canRelease ? retreatActions : undefined}
      actions={[
        { label: 'Open in safe mode', icon: <LifeBuoy />, href: '/?safe-mode', target: '_blank' },
        canPublish && {
          label: 'Publishing tokens',
          icon: <KeyRound />,
          href: paths.publishingTokens,
        },
      ]}
      empty={{ icon: <Puzzle />, children: 'A pilet is listed here once it has been published.' }}
    />
  );
}
