import { useQueries } from '@tanstack/react-query';
import type { Command, SearchResult } from '@waystation/portal';
import { useDebounced } from '@waystation/ui';
import { ChevronRight, House, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFilter } from 'react-aria-components';
import { useCommands } from '../plugins/commands/createCommandsApi';
import { useNavigationItems } from '../plugins/navigation/createNavigationApi';
import { useSearchProviders } from '../plugins/search/createSearchApi';
import { useTiles } from '../plugins/tiles/createTilesApi';

export interface Entry extends SearchResult {
  icon?: ReactNode;
  /** Runs in place of going to `path`, which then only tells it from other entries. */
  command?: Command;
}

interface Group {
  label: string;
  entries: readonly Entry[];
}

const resultsPerProvider = 5;

function useStations(): Entry[] {
  const settingsTiles = useTiles('settings');
  const stations = [
    { path: '/', label: 'Home', icon: <House /> },
    ...useNavigationItems(),
    ...useTiles('home'),
    ...(settingsTiles.length > 0
      ? [{ path: '/settings', label: 'Settings', icon: <Settings /> }]
      : []),
    ...settingsTiles,
  ];
  return stations
    .filter((station, index) => stations.findIndex(({ path }) => path === station.path) === index)
    .map(({ path, label, icon }) => ({ path, label, icon }));
}

function toEntry(command: Command): Entry {
  const { name, label, href, icon = <ChevronRight /> } = command;
  return href ? { label, icon, path: href } : { label, icon, path: `#${name}`, command };
}

/** Stations and commands at once, and each provider's entities as they arrive. */
export function usePaletteGroups(text: string): {
  groups: Group[];
  isSearching: boolean;
  failedLabels: string[];
} {
  const { contains } = useFilter({ sensitivity: 'base' });
  const stations = useStations().filter(({ label }) => contains(label, text));
  const commands = useCommands().filter(({ label }) => contains(label, text));
  const providers = useSearchProviders();
  const asked = useDebounced(text, 100);
  const answers = useQueries({
    queries: providers.map(({ name, search }) => ({
      queryKey: ['palette', name, asked],
      queryFn: () => search(asked, { limit: resultsPerProvider }),
      enabled: asked !== '',
      gcTime: 0,
      retry: false,
    })),
  });

  // Results for earlier text are not shown, since Enter would open one of them.
  const isCurrent = asked === text;
  const found = providers.map(({ label, icon }, index) => ({
    label,
    entries: ((isCurrent && answers[index]?.data) || []).map((result) => ({ ...result, icon })),
  }));
  return {
    groups: [
      { label: 'Stations', entries: stations },
      { label: 'Commands', entries: commands.map(toEntry) },
      ...found,
    ].filter(({ entries }) => entries.length),
    isSearching: !isCurrent || answers.some((answer) => answer.isFetching),
    failedLabels: providers.filter((_, index) => answers[index]?.isError).map(({ label }) => label),
  };
}
