import { Create } from '@waystation/ui';
import type { ReactNode } from 'react';
import { WebhookFields } from './WebhookFields';
import { createWebhook, webhooksPath } from './webhooksApi';

export function WebhookCreate(): ReactNode {
  return (
    <Create
      title="New webhook"
      submitLabel="Create webhook"
      initialValues={{ name: '', url: '', events: ['content.published', 'content.unpublished'] }}
      create={createWebhook}
      redirectTo={({ id }) => `${webhooksPath}/${id}`}
      cancelHref={webhooksPath}
    >
      <WebhookFields />
    </Create>
  );
}
