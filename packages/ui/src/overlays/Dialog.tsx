import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import styles from './overlays.module.css';

export interface DialogProps {
  title: string;
  /** Called on Escape. Without it, the dialog can only be left through its own buttons. */
  onClose?: () => void;
  /** `screen` fills the window, and its children share the height. */
  size?: 'regular' | 'wide' | 'screen';
  role?: 'dialog' | 'alertdialog';
  /** Buttons, the main one last. */
  footer?: ReactNode;
  children?: ReactNode;
}

/**
 * A modal dialog, open for as long as it is rendered. A click beside it does not close it, since
 * that would lose what was typed.
 */
export function Dialog({ title, onClose, size, role, footer, children }: DialogProps): ReactNode {
  return (
    <Aria.ModalOverlay isOpen className={styles.backdrop} onOpenChange={() => onClose?.()}>
      <Aria.Modal className={styles.modal} data-size={size}>
        <Aria.Dialog className={styles.dialog} role={role}>
          <Aria.Heading slot="title">{title}</Aria.Heading>
          {children}
          {footer && <DialogFooter>{footer}</DialogFooter>}
        </Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  );
}

export function DialogFooter({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.footer}>{children}</div>;
}
