import { lazyStation, type PiletApi } from '@waystation/portal';
import { MailWarning } from 'lucide-react';

const ParkedMessages = lazyStation(async () => (await import('./ParkedMessages')).ParkedMessages);

export function setUpMessages(app: PiletApi): void {
  const path = '/settings/messages';
  const label = 'Parked messages';
  app.registerPage(path, ParkedMessages, { breadcrumb: label, permissions: ['messages.manage'] });
  app.setRouteResolver('parked-messages', () => path);
  app.registerTile({
    name: 'parked-messages',
    path,
    label,
    icon: <MailWarning />,
    kind: 'settings',
    description: 'Retry what other services sent in vain.',
  });
}
