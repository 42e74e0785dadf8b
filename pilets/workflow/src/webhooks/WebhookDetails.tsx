import { useQuery } from '@tanstack/react-query';
import { useRouteParam } from '@waystation/portal';
import {
  ActionButton,
  Button,
  Explorer,
  FormDialog,
  Loaded,
  Menu,
  Muted,
  Notice,
  RelativeTime,
  Stack,
} from '@waystation/ui';
import { Eye, KeyRound, Pause, Pencil, RotateCw, Send, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { DeliveryBadge, deliveryStates } from './DeliveryBadge';
import { answerOf, DeliveryDialog } from './DeliveryDialog';
import { SecretDialog } from './SecretDialog';
import { eventLabel, WebhookFields } from './WebhookFields';
import styles from './webhooks.module.css';
import { deleteWebhook, listDeliveries, resendDelivery, testWebhook } from './webhooksApi';
import {
  updateWebhook,
  webhookQuery,
  webhooksPath,
  type Delivery,
  type Webhook,
} from './webhooksApi';

function Summary({ id, name, url, events, isActive }: Webhook): ReactNode {
  return (
    <>
      <div className={styles.summary}>
        <Stack direction="row">
          <code>{url}</code>
          <Muted>{events.map(eventLabel).join(', ')}</Muted>
        </Stack>
        <Menu
          label="More actions"
          actions={[
            isActive && {
              label: 'Switch off',
              icon: <Pause />,
              onAction: () => updateWebhook({ id, isActive: false }),
            },
            {
              label: 'Delete',
              icon: <Trash2 />,
              tone: 'danger',
              confirm: {
                title: `Delete “${name}”?`,
                message: 'Its log goes with it.',
                confirmLabel: 'Delete',
                tone: 'danger',
              },
              onAction: () => deleteWebhook(id),
              unsavedWork: 'discard',
              doneMessage: 'Webhook deleted',
              redirectTo: webhooksPath,
            },
          ]}
        />
      </div>
      {!isActive && (
        <Notice
          tone="warning"
          title="This webhook is switched off"
          action={
            <ActionButton
              label="Switch on"
              onAction={() => updateWebhook({ id, isActive: true })}
            />
          }
        >
          What is published meanwhile is not sent later.
        </Notice>
      )}
    </>
  );
}

/** Its settings are saved from a dialog, since a half-typed address must never be called. */
function DeliveryLog({ webhook }: { webhook: Webhook }): ReactNode {
  const { id, name, url, events } = webhook;
  const [dialog, setDialog] = useState<'edit' | 'secret' | Delivery>();
  const close = (): void => setDialog(undefined);
  return (
    <>
      <Explorer
        title={name}
        noun={{ one: 'delivery', other: 'deliveries' }}
        queryKey={['webhooks', id, 'deliveries']}
        isSearchable={false}
        filters={[{ name: 'state', label: 'State', options: deliveryStates }]}
        toFilter={({ state }) => ({
          state: deliveryStates.find(({ value }) => value === state)?.value,
        })}
        load={({ filter, offset, limit }) => listDeliveries({ id, ...filter, offset, limit })}
        columns={[
          {
            header: 'Event',
            width: 150,
            cell: (delivery) => (
              <Button variant="quiet" size="small" onPress={() => setDialog(delivery)}>
                {eventLabel(delivery.event)}
              </Button>
            ),
          },
          { header: 'State', width: 110, cell: ({ state }) => <DeliveryBadge state={state} /> },
          { header: 'Last answer', cell: ({ attempts }) => attempts.slice(-1).map(answerOf) },
          { header: 'Attempts', width: 90, align: 'end', cell: ({ attempts }) => attempts.length },
          {
            header: 'When',
            width: 140,
            cell: ({ createdAt }) => <RelativeTime value={createdAt} />,
          },
        ]}
        rowActions={(delivery) => [
          { label: 'Show', icon: <Eye />, onAction: () => setDialog(delivery) },
          { label: 'Send again', icon: <RotateCw />, onAction: () => resendDelivery(delivery.id) },
        ]}
        actions={[
          { label: 'Edit', icon: <Pencil />, onAction: () => setDialog('edit') },
          { label: 'Secret', icon: <KeyRound />, onAction: () => setDialog('secret') },
          {
            label: 'Send a test',
            icon: <Send />,
            isPrimary: true,
            onAction: () => testWebhook(id),
          },
        ]}
        empty={{ icon: <Send />, children: 'Deliveries are listed here for 30 days.' }}
      >
        <Summary {...webhook} />
      </Explorer>
      {dialog === 'edit' && (
        <FormDialog
          title="Edit the webhook"
          submitLabel="Save"
          initialValues={{ name, url, events }}
          onSubmit={(values) => updateWebhook({ id, ...values })}
          onClose={close}
        >
          <WebhookFields />
        </FormDialog>
      )}
      {dialog === 'secret' && <SecretDialog webhook={webhook} onClose={close} />}
      {typeof dialog === 'object' && <DeliveryDialog delivery={dialog} onClose={close} />}
    </>
  );
}

export function WebhookDetails(): ReactNode {
  const query = useQuery(webhookQuery(useRouteParam('webhookId')));
  return (
    <Loaded query={query} noun="webhook">
      {(webhook) => <DeliveryLog webhook={webhook} />}
    </Loaded>
  );
}
