import { lazyStation, type PiletApi } from '@waystation/portal';
import { BookA, Grid3x3, LibraryBig } from 'lucide-react';
import { paths } from './paths';

const GlossaryExplorer = lazyStation(
  async () => (await import('./glossary/GlossaryExplorer')).GlossaryExplorer,
);
const MemoryExplorer = lazyStation(
  async () => (await import('./memory/MemoryExplorer')).MemoryExplorer,
);
const Overview = lazyStation(async () => (await import('./overview/Overview')).Overview);

const stations = [
  { name: 'overview', label: 'Overview', icon: <Grid3x3 />, Page: Overview },
  { name: 'glossary', label: 'Glossary', icon: <BookA />, Page: GlossaryExplorer },
  { name: 'memory', label: 'Memory', icon: <LibraryBig />, Page: MemoryExplorer },
] as const;

/** The stations that serve all translations rather than one. */
export function setUpResources(app: PiletApi): void {
  for (const [index, { name, label, icon, Page }] of stations.entries()) {
    const path = paths[name];
    app.registerPage(path, Page, { breadcrumb: label, permissions: ['localization.read'] });
    app.registerNavigationItem({
      name: `localization-${name}`,
      path,
      label,
      icon,
      categoryName: 'Translation',
      order: 201 + index,
    });
  }
}
