import { lazyStation, type PiletApi } from '@waystation/portal';
import { LayoutTemplate, Palette } from 'lucide-react';
import { paths } from './paths';

const Appearance = lazyStation(async () => (await import('./appearance/Appearance')).Appearance);
const DesignStation = lazyStation(async () => (await import('./DesignStation')).DesignStation);

export function setup(app: PiletApi): void {
  const station = {
    name: 'design',
    path: paths.design,
    label: 'Design',
    icon: <LayoutTemplate />,
    order: 150,
  };
  app.registerPage(paths.design, DesignStation, {
    breadcrumb: 'Design',
    permissions: ['design.edit'],
  });
  app.registerTile({
    ...station,
    kind: 'home',
    description: 'Edit templates and styles, and publish them.',
  });
  app.registerNavigationItem({ ...station, categoryName: 'Structure' });
  app.setRouteResolver('design-details', () => paths.design);

  app.registerPage(paths.appearance, Appearance, {
    breadcrumb: 'Appearance',
    permissions: ['branding.manage'],
  });
  app.registerTile({
    name: 'appearance',
    path: paths.appearance,
    label: 'Appearance',
    icon: <Palette />,
    kind: 'settings',
    description: 'The portal’s own logo and accent colour.',
  });
}
