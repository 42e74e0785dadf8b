import { PendingChanges } from '@waystation/portal';
import { FormDialog, notify, TextAreaField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object } from 'yup';
import { nameOf } from '../nameOf';
import type { PendingDialogProps } from '../opensPending';
import { isBlocked, overruling, Readiness } from '../Readiness';
import { takeStep } from '../takeStep';
import { submitDocument } from './approvalApi';

export function SubmitDialog({
  subject,
  workflow,
  pending,
  asShown,
  onClose,
}: PendingDialogProps): ReactNode {
  const { fingerprint } = pending;
  const checksIn = workflow.checkOut ? ' Submitting also checks it in.' : '';
  return (
    <FormDialog
      title={`Submit ${nameOf(subject)} for approval?`}
      submitLabel="Submit"
      size="wide"
      isDisabled={isBlocked(pending)}
      initialValues={{ comment: '', allowUnapproved: false }}
      schema={object({ allowUnapproved: overruling(pending) })}
      onSubmit={async (values) => {
        await asShown(takeStep(submitDocument, { subject, fingerprint, ...values }));
        notify({ title: 'Submitted for approval' });
      }}
      onClose={onClose}
    >
      <PendingChanges pending={pending} lang={subject.locale} />
      <Readiness pending={pending} />
      <TextAreaField
        name="comment"
        label="Comment"
        help={`For the approvers. They get just this version, so a later edit has to be submitted again.${checksIn}`}
        rows={2}
        autoFocus
      />
    </FormDialog>
  );
}
