import { useMutation } from '@tanstack/react-query';
import { PendingChanges } from '@waystation/portal';
import {
  Button,
  Dialog,
  errorMessage,
  Notice,
  notify,
  RelativeTime,
  RequestError,
  TextAreaInput,
} from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { nameOf } from '../nameOf';
import type { PendingDialogProps } from '../opensPending';
import { takeStep } from '../takeStep';
import { approveDocument, rejectDocument } from './approvalApi';

const decisions = {
  reject: { label: 'Reject', done: 'Rejected', step: 'REJECT' },
  publish: {
    label: 'Approve and publish',
    done: 'Approved and published',
    step: 'APPROVE_AND_PUBLISH',
  },
  approve: { label: 'Approve', done: 'Approved', step: 'APPROVE' },
} as const;

type Decision = keyof typeof decisions;

/** It is no form, so that no key takes a decision that was not pressed. */
export function ReviewDialog({
  subject,
  pending,
  asShown,
  onClose,
}: PendingDialogProps): ReactNode {
  const { steps, submission, obstacle } = pending;
  const [comment, setComment] = useState('');
  const {
    mutate,
    variables: chosen,
    isPending,
    error,
    reset,
  } = useMutation({
    mutationFn(decision: Decision) {
      const seen = { subject, submissionId: submission?.id, comment };
      return asShown(
        decision === 'reject'
          ? takeStep(rejectDocument, seen)
          : takeStep(approveDocument, { ...seen, publish: decision === 'publish' }),
      );
    },
    onSuccess(_answer, decision) {
      notify({ title: decisions[decision].done });
      onClose();
    },
  });
  const commentError = error instanceof RequestError ? error.fields.comment : undefined;
  const isWaiting = steps.includes('REJECT');

  function button(decision: Decision): ReactNode {
    const { label, step } = decisions[decision];
    return (
      steps.includes(step) && (
        <Button
          variant={decision === 'approve' ? 'primary' : 'secondary'}
          isPending={isPending && chosen === decision}
          isDisabled={isPending && chosen !== decision}
          onPress={() => mutate(decision)}
        >
          {label}
        </Button>
      )
    );
  }

  return (
    <Dialog
      title={`Review ${nameOf(subject)}`}
      size="wide"
      onClose={isPending ? undefined : onClose}
      footer={
        <>
          <span>
            <Button isDisabled={isPending} onPress={onClose}>
              Cancel
            </Button>
          </span>
          {button('reject')}
          {button('publish')}
          {button('approve')}
        </>
      }
    >
      {submission && isWaiting ? (
        <Notice tone="neutral">
          <bdi>{submission.submittedBy}</bdi> submitted this{' '}
          <RelativeTime value={submission.submittedAt} />
          {submission.comment ? (
            <>
              : <bdi>{submission.comment}</bdi>
            </>
          ) : (
            '.'
          )}
        </Notice>
      ) : (
        <Notice tone="warning">
          This no longer waits for approval. It has been changed, withdrawn or decided on.
        </Notice>
      )}
      <PendingChanges pending={pending} lang={subject.locale} />
      {obstacle && (
        <Notice tone="warning" title="It was submitted as it is">
          {obstacle}
        </Notice>
      )}
      {isWaiting && !steps.includes('APPROVE') && (
        <Notice tone="neutral">You have worked on this, so someone else has to approve it.</Notice>
      )}
      <TextAreaInput
        label="Comment"
        help="For the authors. A rejection needs one."
        rows={2}
        value={comment}
        error={commentError}
        onChange={(text) => {
          setComment(text);
          if (commentError) reset();
        }}
      />
      {error && !commentError && isWaiting && <Notice tone="danger">{errorMessage(error)}</Notice>}
    </Dialog>
  );
}
