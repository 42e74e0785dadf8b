import { routeTo, type PiletApi } from '@waystation/portal';
import { lazy } from 'react';
import { noticesPath } from './noticesApi';
import { NoticesButton } from './NoticesButton';

const NoticesExplorer = lazy(async () => ({
  default: (await import('./NoticesExplorer')).NoticesExplorer,
}));
const OpenNotice = lazy(async () => ({ default: (await import('./OpenNotice')).OpenNotice }));

export function setUpNotices(app: PiletApi): void {
  app.registerTopBarItem({ name: 'notices', Component: NoticesButton });
  app.registerPage(noticesPath, NoticesExplorer, { breadcrumb: 'Notices' });
  app.registerPage(`${noticesPath}/:noticeId`, OpenNotice, { breadcrumb: 'Notice' });
  app.setRouteResolver('notices', routeTo(noticesPath));
}
