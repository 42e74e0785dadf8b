import { lazyStation, routeTo, type PiletApi } from '@waystation/portal';
import { Trash2 } from 'lucide-react';

const RecycleBin = lazyStation(async () => (await import('./RecycleBin')).RecycleBin);

export function setUpRecycleBin(app: PiletApi): void {
  const [path, label] = ['/recycle-bin', 'Recycle bin'];
  app.registerPage(path, RecycleBin, { breadcrumb: label, permissions: ['workflow.recycle'] });
  app.registerNavigationItem({
    name: 'recycle-bin',
    path,
    label,
    icon: <Trash2 />,
    categoryName: 'Content',
    order: 140,
  });
  app.setRouteResolver('recycle-bin', routeTo(path));
}
