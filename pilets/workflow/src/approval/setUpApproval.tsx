import type { PiletApi } from '@waystation/portal';
import { ClipboardCheck, Inbox, Undo2 } from 'lucide-react';
import { opensPending } from '../opensPending';
import { takeStep } from '../takeStep';
import { withdrawDocument } from './approvalApi';
import { ReviewDialog } from './ReviewDialog';
import { SubmitDialog } from './SubmitDialog';

export function setUpApproval(app: PiletApi): void {
  app.registerAction({
    name: 'review',
    order: 10,
    offer(context) {
      const { steps } = context.workflow;
      const canApprove = steps.includes('APPROVE');
      return (
        steps.includes('REJECT') && {
          label: canApprove ? 'Approve or reject' : 'Reject',
          icon: <ClipboardCheck />,
          place: canApprove ? 'bar' : 'menu',
          isPrimary: true,
          ...opensPending(context, ReviewDialog),
        }
      );
    },
  });

  app.registerAction({
    name: 'submit',
    order: 20,
    offer(context) {
      const { steps, submission, hasChanges } = context.workflow;
      const isUnderWay = submission && !submission.isOutdated && submission.state !== 'REJECTED';
      if (!steps.includes('EDIT') || isUnderWay) return null;
      const canSubmit = steps.includes('SUBMIT') || hasChanges;
      // Someone who can just publish may still want a second pair of eyes.
      const isOptional = steps.includes('PUBLISH');
      return (
        (canSubmit || !isOptional) && {
          label: 'Submit for approval',
          icon: <Inbox />,
          place: isOptional ? 'menu' : 'bar',
          isPrimary: true,
          isDisabled: !canSubmit,
          ...opensPending(context, SubmitDialog),
        }
      );
    },
  });

  app.registerAction({
    name: 'withdraw',
    order: 130,
    offer({ subject, workflow: { steps, submission } }) {
      const isRejected = submission?.state === 'REJECTED';
      return (
        steps.includes('WITHDRAW') && {
          label: isRejected ? 'Dismiss rejection' : 'Withdraw submission',
          icon: <Undo2 />,
          unsavedWork: 'ignore',
          onAction: () => takeStep(withdrawDocument, { subject }),
          doneMessage: isRejected
            ? 'The rejection stays in the history'
            : 'No longer waiting for approval',
        }
      );
    },
  });
}
