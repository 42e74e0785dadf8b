import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Store, useStore } from '../Store';
import { Dialog } from './Dialog';
import styles from './overlays.module.css';

export interface Confirmation {
  /** A question that names what is affected. */
  title: string;
  message?: ReactNode;
  /** A verb, never "OK". */
  confirmLabel: string;
  cancelLabel?: string;
  tone?: 'danger';
}

const asked = new Store<(Confirmation & { answer: (isConfirmed: boolean) => void }) | null>(null);

/**
 * Asks before something that is hard to take back.
 *
 * @example if (await confirm({ title: 'Unpublish this page?', confirmLabel: 'Unpublish' })) …
 */
export function confirm(confirmation: Confirmation): Promise<boolean> {
  asked.get()?.answer(false);
  return new Promise((resolve) => {
    asked.set({
      ...confirmation,
      answer(isConfirmed) {
        asked.set(null);
        resolve(isConfirmed);
      },
    });
  });
}

export function ConfirmHost(): ReactNode {
  const question = useStore(asked);
  if (!question) return null;
  const { title, message, confirmLabel, cancelLabel = 'Cancel', tone, answer } = question;
  return (
    <Dialog
      role="alertdialog"
      title={title}
      onClose={() => answer(false)}
      footer={
        <>
          {/* Focus starts on the safe answer, so that a second Enter confirms nothing. */}
          <Button autoFocus onPress={() => answer(false)}>
            {cancelLabel}
          </Button>
          <Button variant={tone ?? 'primary'} onPress={() => answer(true)}>
            {confirmLabel}
          </Button>
        </>
      }
    >
      {message && <div className={styles.message}>{message}</div>}
    </Dialog>
  );
}
