import { Badge, Explorer, Muted, RelativeTime, Stack } from '@waystation/ui';
import { Plus, Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import { DeliveryBadge } from './DeliveryBadge';
import { listWebhooks, webhooksPath } from './webhooksApi';

export function WebhooksExplorer(): ReactNode {
  return (
    <Explorer
      title="Webhooks"
      noun={{ one: 'webhook', other: 'webhooks' }}
      queryKey={['webhooks']}
      isSearchable={false}
      toFilter={() => ({})}
      load={({ offset, limit }) => listWebhooks({ offset, limit })}
      rowHref={({ id }) => `${webhooksPath}/${id}`}
      columns={[
        { header: 'Name', cell: ({ name }) => name },
        { header: 'Address', width: '2fr', cell: ({ url }) => url },
        {
          header: 'State',
          width: 90,
          cell: ({ isActive }) =>
            isActive ? <Badge tone="success">On</Badge> : <Badge>Off</Badge>,
        },
        {
          header: 'Last delivery',
          width: 230,
          cell: ({ lastDelivery }) =>
            lastDelivery ? (
              <Stack direction="row">
                <DeliveryBadge state={lastDelivery.state} />
                <RelativeTime value={lastDelivery.createdAt} />
              </Stack>
            ) : (
              <Muted>None yet</Muted>
            ),
        },
      ]}
      actions={[
        { label: 'New webhook', icon: <Plus />, href: `${webhooksPath}/create`, isPrimary: true },
      ]}
      empty={{
        icon: <Webhook />,
        children: 'A webhook tells another service when something goes live or offline.',
      }}
    />
  );
}
