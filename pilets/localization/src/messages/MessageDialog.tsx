import { useQuery } from '@tanstack/react-query';
import {
  ActionButton,
  Button,
  Dialog,
  Facts,
  Loaded,
  Muted,
  Notice,
  RelativeTime,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { messageActions } from './messageActions';
import styles from './messages.module.css';
import { readBody, type ParkedMessage } from './messagesApi';

function indented(body: string): string {
  try {
    return JSON.stringify(JSON.parse(body), null, 2);
  } catch {
    return body;
  }
}

interface MessageDialogProps {
  message: ParkedMessage;
  onClose: () => void;
}

export function MessageDialog({ message, onClose }: MessageDialogProps): ReactNode {
  const { id, routingKey, messageId, errorMessage, attempts, receivedAt, size } = message;
  const body = useQuery({ queryKey: ['parked-message', id], queryFn: () => readBody(id) });
  return (
    <Dialog
      title="Parked message"
      size="wide"
      onClose={onClose}
      footer={
        <>
          <Button onPress={onClose}>Close</Button>
          {messageActions(message, onClose).map((action) => (
            <ActionButton key={action.label} {...action} />
          ))}
        </>
      }
    >
      <Notice tone="warning">{errorMessage}</Notice>
      <Facts
        facts={[
          { label: 'Routing key', value: routingKey },
          { label: 'Message id', value: messageId },
          { label: 'Received', value: <RelativeTime value={receivedAt} /> },
          { label: 'Attempts', value: attempts },
        ]}
      />
      <Loaded query={body} noun="message">
        {(text) => (
          <>
            <pre className={styles.body} tabIndex={0} role="region" aria-label="Body">
              {indented(text)}
            </pre>
            {new Blob([text]).size < size && (
              <Muted>This is the start of {size.toLocaleString('en')} bytes.</Muted>
            )}
          </>
        )}
      </Loaded>
    </Dialog>
  );
}
