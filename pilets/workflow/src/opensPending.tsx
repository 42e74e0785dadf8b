import { useQuery } from '@tanstack/react-query';
import {
  loadPending,
  pendingQuery,
  type ActionContext,
  type OfferedAction,
  type Pending,
} from '@waystation/portal';
import { errorCode, Loaded } from '@waystation/ui';
import type { ComponentType, ReactNode } from 'react';

export interface StepDialogProps extends ActionContext {
  onClose: () => void;
}

export interface PendingDialogProps extends StepDialogProps {
  pending: Pending;
  /** Waits for a step. When it fails since the subject has changed, the dialog shows it as it is now. */
  asShown: (step: Promise<void>) => Promise<void>;
}

function WithPending({
  Dialog,
  ...props
}: StepDialogProps & { Dialog: ComponentType<PendingDialogProps> }): ReactNode {
  async function asShown(step: Promise<void>): Promise<void> {
    try {
      await step;
    } catch (error) {
      if (errorCode(error) === 'CONFLICT') await loadPending(props.subject);
      throw error;
    }
  }

  return (
    <Loaded query={useQuery(pendingQuery(props.subject))}>
      {(pending) => <Dialog {...props} pending={pending} asShown={asShown} />}
    </Loaded>
  );
}

/** The part of an action that opens a dialog on what publishing would change. */
export function opensPending(
  context: ActionContext,
  Dialog: ComponentType<PendingDialogProps>,
): Pick<OfferedAction, 'onAction' | 'renderDialog'> {
  return {
    onAction: () => loadPending(context.subject),
    renderDialog: (close) => <WithPending {...context} Dialog={Dialog} onClose={close} />,
  };
}
