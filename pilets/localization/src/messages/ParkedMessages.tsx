import { useQuery } from '@tanstack/react-query';
import { Badge, Explorer, Muted, Notice, RelativeTime } from '@waystation/ui';
import { Eye, MailCheck, RotateCw, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { discardQuestion, messageActions } from './messageActions';
import { MessageDialog } from './MessageDialog';
import styles from './messages.module.css';
import {
  brokerQuery,
  discard,
  listParked,
  parkedKey,
  retry,
  type ParkedMessage,
} from './messagesApi';

function BrokerNotice(): ReactNode {
  const { data: broker } = useQuery(brokerQuery);
  if (broker?.state === 'NONE') {
    return (
      <Notice title="No broker is connected">
        To take messages from RabbitMQ, start Waystation with AMQP_URL. GraphQL works without it.
      </Notice>
    );
  }
  return (
    broker?.state === 'DISCONNECTED' && (
      <Notice tone="warning" title="RabbitMQ is out of reach">
        Waystation keeps trying, and no message is lost meanwhile. The last attempt:{' '}
        {broker.problem}
      </Notice>
    )
  );
}

export function ParkedMessages(): ReactNode {
  const [opened, setOpened] = useState<ParkedMessage>();
  return (
    <Explorer
      title="Parked messages"
      noun={{ one: 'message', other: 'messages' }}
      queryKey={parkedKey}
      load={listParked}
      toFilter={({ search }) => ({ search })}
      defaultSort={{ by: 'RECEIVED_AT', direction: 'DESC' }}
      columns={[
        {
          header: 'Cause',
          width: '4fr',
          cell: (message) => (
            <button
              type="button"
              className={styles.cause}
              title={message.errorMessage}
              onClick={() => setOpened(message)}
            >
              {message.errorMessage}
            </button>
          ),
        },
        { header: 'Command', width: 104, cell: ({ routingKey }) => routingKey.split('.').pop() },
        {
          header: 'Service',
          sortBy: 'SERVICE',
          cell: ({ serviceId }) => (serviceId ? <bdi>{serviceId}</bdi> : <Muted>Unknown</Muted>),
        },
        {
          header: 'Entity',
          width: '1.4fr',
          cell: ({ entityType, entityId }) => <bdi>{[entityType, entityId].join(' ')}</bdi>,
        },
        {
          header: 'Attempts',
          width: 104,
          cell: ({ attempts, isDue }) => (isDue ? <Badge tone="info">Retrying</Badge> : attempts),
        },
        {
          header: 'Received',
          width: 136,
          sortBy: 'RECEIVED_AT',
          firstDirection: 'DESC',
          cell: ({ receivedAt }) => <RelativeTime value={receivedAt} />,
        },
      ]}
      rowActions={(message) => [
        { label: 'Show', icon: <Eye />, onAction: () => setOpened(message) },
        ...messageActions(message).reverse(),
      ]}
      bulkActions={[
        {
          label: 'Retry',
          icon: <RotateCw />,
          onAction: retry,
          doneMessage: (amount) => `Retrying ${amount}`,
        },
        {
          label: 'Discard',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: discardQuestion,
          onAction: discard,
          doneMessage: (amount) => `Discarded ${amount}`,
        },
      ]}
      empty={{
        icon: <MailCheck />,
        title: 'No message is parked',
        children: 'When another service sends one that cannot be carried out, it waits here.',
      }}
    >
      <BrokerNotice />
      {opened && <MessageDialog message={opened} onClose={() => setOpened(undefined)} />}
    </Explorer>
  );
}
