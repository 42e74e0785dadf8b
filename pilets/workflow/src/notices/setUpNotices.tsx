import { lazyStation, routeTo, type PiletApi } from '@waystation/portal';
import { noticesPath } from './noticesApi';
import { NoticesButton } from './NoticesButton';

const NoticesExplorer = lazyStation(
  async () => (await import('./NoticesExplorer')).NoticesExplorer,
);
const OpenNotice = lazyStation(async () => (await import('./OpenNotice')).OpenNotice);

export function setUpNotices(app: PiletApi): void {
  app.registerTopBarItem({ name: 'notices', Component: NoticesButton });
  app.registerPage(noticesPath, NoticesExplorer, { breadcrumb: 'Notices' });
  app.registerPage(`${noticesPath}/:noticeId`, OpenNotice, { breadcrumb: 'Notice' });
  app.setRouteResolver('notices', routeTo(noticesPath));
}
