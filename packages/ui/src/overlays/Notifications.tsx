import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Text,
  UNSTABLE_Toast as Toast,
  UNSTABLE_ToastContent as ToastContent,
  UNSTABLE_ToastQueue as ToastQueue,
  UNSTABLE_ToastRegion as ToastRegion,
} from 'react-aria-components';
import type { Tone } from '../controls/Badge';
import { Button } from '../controls/Button';
import { toneIcons } from '../controls/Notice';
import styles from './overlays.module.css';

export interface Notification {
  title: string;
  message?: string;
  /** `success` unless given. A warning or a failure stays until it is dismissed. */
  tone?: Tone;
  action?: { label: string; onAction: () => void };
}

const queue = new ToastQueue<Notification>({ maxVisibleToasts: 4 });

/**
 * Shows a short message in the corner, and returns a function that takes it away.
 *
 * @example notify({ title: 'Published in German' });
 */
export function notify(notification: Notification): () => void {
  const stays = notification.tone === 'danger' || notification.tone === 'warning';
  const key = queue.add(notification, { timeout: stays ? undefined : 5000 });
  return () => queue.close(key);
}

export function Notifications(): ReactNode {
  return (
    <ToastRegion queue={queue} className={styles.toasts}>
      {({ toast }) => {
        const { title, message, tone = 'success', action } = toast.content;
        return (
          <Toast toast={toast} className={styles.toast} data-tone={tone}>
            {toneIcons[tone]}
            <ToastContent className={styles.toastText}>
              <Text slot="title">{title}</Text>
              {message && <Text slot="description">{message}</Text>}
            </ToastContent>
            {action && (
              <Button slot="close" size="small" aria-label={action.label} onPress={action.onAction}>
                {action.label}
              </Button>
            )}
            <Button slot="close" variant="quiet" size="small" icon={<X />} aria-label="Dismiss" />
          </Toast>
        );
      }}
    </ToastRegion>
  );
}
