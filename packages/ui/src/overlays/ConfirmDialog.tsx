import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import { errorMessage } from '../RequestError';
import type { Confirmation } from './confirm';
import { Dialog, type DialogProps } from './Dialog';

export interface ConfirmDialogProps
  extends Pick<Confirmation, 'title' | 'confirmLabel'>, Pick<DialogProps, 'size'> {
  onConfirm: () => Promise<unknown>;
  /** Called on cancelling, and after `onConfirm` has succeeded. */
  onClose: () => void;
  /** Whether confirming is ruled out for now. */
  isDisabled?: boolean;
  /** A further button, at the footer's start. */
  extraAction?: ReactNode;
  children: ReactNode;
}

/**
 * Like `confirm`, but its content can change while it is open, and it stays open on a failure.
 *
 * @example <ConfirmDialog title="Publish?" confirmLabel="Publish" onConfirm={publish} onClose={close}>…</ConfirmDialog>
 */
export function ConfirmDialog({
  title,
  size,
  confirmLabel,
  onConfirm,
  onClose,
  isDisabled,
  extraAction,
  children,
}: ConfirmDialogProps): ReactNode {
  const { mutate, error, isPending } = useMutation({
    mutationFn: () => onConfirm(),
    onSuccess: () => onClose(),
  });
  return (
    <Dialog
      role="alertdialog"
      title={title}
      size={size}
      onClose={isPending ? undefined : onClose}
      footer={
        <>
          {extraAction && <span>{extraAction}</span>}
          <Button autoFocus isDisabled={isPending} onPress={onClose}>
            Cancel
          </Button>
          <Button
            variant="primary"
            isDisabled={isDisabled}
            isPending={isPending}
            onPress={() => mutate()}
          >
            {confirmLabel}
          </Button>
        </>
      }
    >
      {children}
      {error && <Notice tone="danger">{errorMessage(error)}</Notice>}
    </Dialog>
  );
}
