import { lazyStation, queryClient, routeTo, type PiletApi } from '@waystation/portal';
import { Webhook } from 'lucide-react';
import { webhookQuery, webhooksPath } from './webhooksApi';

const WebhooksExplorer = lazyStation(
  async () => (await import('./WebhooksExplorer')).WebhooksExplorer,
);
const WebhookCreate = lazyStation(async () => (await import('./WebhookCreate')).WebhookCreate);
const WebhookDetails = lazyStation(async () => (await import('./WebhookDetails')).WebhookDetails);

export function setUpWebhooks(app: PiletApi): void {
  const permissions = ['webhooks.manage'];
  const details = `${webhooksPath}/:webhookId`;
  app.registerPage(webhooksPath, WebhooksExplorer, { breadcrumb: 'Webhooks', permissions });
  app.registerPage(`${webhooksPath}/create`, WebhookCreate, {
    breadcrumb: 'New webhook',
    permissions,
  });
  app.registerPage(details, WebhookDetails, {
    breadcrumb: async ({ webhookId = '' }) =>
      (await queryClient.ensureQueryData(webhookQuery(webhookId)))?.name ?? 'Webhook',
    permissions,
  });
  app.registerTile({
    name: 'webhooks',
    kind: 'settings',
    path: webhooksPath,
    label: 'Webhooks',
    icon: <Webhook />,
    description: 'Tell other services what goes live.',
  });
  app.setRouteResolver('webhook-details', routeTo(details));
}
