import type { PiletApi } from '@waystation/portal';
import { Hand, Lock, LockOpen, RotateCcw } from 'lucide-react';
import { nameOf } from '../nameOf';
import { opensPending } from '../opensPending';
import { takeStep } from '../takeStep';
import { CheckInDialog } from './CheckInDialog';
import { checkOutDocument, discardDocument, takeOverDocument } from './checkOutApi';

export function setUpCheckOut(app: PiletApi): void {
  app.registerAction({
    name: 'check-in',
    order: 40,
    offer: (context) =>
      context.workflow.steps.includes('CHECK_IN') && {
        label: 'Check in',
        icon: <LockOpen />,
        place: 'bar',
        ...opensPending(context, CheckInDialog),
      },
  });

  app.registerAction({
    name: 'check-out',
    order: 140,
    offer: ({ subject, workflow }) =>
      workflow.steps.includes('CHECK_OUT') && {
        label: 'Check out',
        icon: <Lock />,
        onAction: () => takeStep(checkOutDocument, { subject }),
        doneMessage: 'Checked out',
      },
  });

  app.registerAction({
    name: 'discard-check-out',
    order: 150,
    offer: ({ subject, workflow }) =>
      workflow.steps.includes('CHECK_IN') && {
        label: 'Discard check-out',
        icon: <RotateCcw />,
        confirm: {
          title: `Discard the check-out of ${nameOf(subject)}?`,
          message:
            'The draft goes back to what it was when it was checked out. What was written since stays in the history.',
          confirmLabel: 'Discard check-out',
          tone: 'danger',
        },
        onAction: () => takeStep(discardDocument, { subject }),
        doneMessage: 'Check-out discarded',
      },
  });

  app.registerAction({
    name: 'take-over',
    order: 160,
    offer: ({ subject, workflow: { steps, checkOut } }) =>
      steps.includes('TAKE_OVER') && {
        label: 'Take over check-out',
        icon: <Hand />,
        // Text that the check-out keeps from being saved may be the very reason.
        unsavedWork: 'ignore',
        confirm: {
          title: `Take over ${nameOf(subject)}?`,
          message: `${checkOut?.holderName} is told, and can no longer change it. What they have saved is kept.`,
          confirmLabel: 'Take over',
        },
        onAction: () => takeStep(takeOverDocument, { subject }),
        doneMessage: 'Checked out',
      },
  });
}
