import { ActionButton, Button, Dialog, Facts, Muted, RelativeTime, Section } from '@waystation/ui';
import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { DeliveryBadge } from './DeliveryBadge';
import styles from './webhooks.module.css';
import { resendDelivery, type Delivery } from './webhooksApi';

export function answerOf({ status, text }: Delivery['attempts'][number]): string {
  return status === null ? text : `${status} ${text}`;
}

export function DeliveryDialog({
  delivery,
  onClose,
}: {
  delivery: Delivery;
  onClose: () => void;
}): ReactNode {
  const { id, state, dueAt, attempts, body } = delivery;
  return (
    <Dialog
      title="Delivery"
      size="wide"
      onClose={onClose}
      footer={
        <>
          <ActionButton
            label="Send again"
            icon={<RotateCw />}
            onAction={() => resendDelivery(id).then(onClose)}
          />
          <Button variant="primary" onPress={onClose}>
            Close
          </Button>
        </>
      }
    >
      <Facts
        facts={[
          { label: 'State', value: <DeliveryBadge state={state} /> },
          { label: 'Next attempt', value: dueAt && <RelativeTime value={dueAt} /> },
          { label: 'Id', value: id },
        ]}
      />
      <Section title="Attempts">
        {attempts.length === 0 && <Muted>None yet</Muted>}
        <ol className={styles.attempts}>
          {attempts.map((attempt) => (
            <li key={attempt.at}>
              <RelativeTime value={attempt.at} />
              <span>{answerOf(attempt)}</span>
              <Muted>{attempt.durationMs.toLocaleString('en')} ms</Muted>
            </li>
          ))}
        </ol>
      </Section>
      <Section title="Body">
        <pre className={styles.body} tabIndex={0}>
          {JSON.stringify(JSON.parse(body), null, 2)}
        </pre>
      </Section>
    </Dialog>
  );
}
