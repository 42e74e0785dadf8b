import { PendingChanges } from '@waystation/portal';
import { FormDialog, Notice, notify, RadioGroupField, TextAreaField } from '@waystation/ui';
import { useField } from 'formik';
import type { ReactNode } from 'react';
import { nameOf } from '../nameOf';
import type { PendingDialogProps } from '../opensPending';
import { takeStep } from '../takeStep';
import { checkInDocument } from './checkOutApi';

const minor = {
  value: 'minor',
  label: 'Minor version',
  description: 'It stays a draft.',
  verb: 'Check in',
  done: 'Checked in',
};
const published = {
  value: 'major',
  label: 'Major version',
  description: 'It goes live at once.',
  verb: 'Check in and publish',
  done: 'Checked in and published',
};
const submitted = {
  value: 'major',
  label: 'Major version',
  description: 'It is submitted for approval, and becomes one when it is published.',
  verb: 'Check in and submit',
  done: 'Checked in and submitted',
};

function MajorChanges({ subject, pending }: PendingDialogProps): ReactNode {
  const [{ value }] = useField<string>('kind');
  return value === 'major' && <PendingChanges pending={pending} lang={subject.locale} />;
}

export function CheckInDialog(props: PendingDialogProps): ReactNode {
  const { subject, pending, onClose } = props;
  const { steps, hasChanges } = pending;
  const hindrance = pending.brokenRules ?? pending.obstacle;
  const major = steps.includes('PUBLISH') ? published : submitted;
  const canBeMajor = !hindrance && (major === published ? hasChanges : steps.includes('SUBMIT'));
  const choiceOf = ({ kind }: { kind: string }): typeof minor => (kind === 'major' ? major : minor);

  return (
    <FormDialog
      title={`Check in ${nameOf(subject)}`}
      submitLabel={(values) => choiceOf(values).verb}
      initialValues={{ comment: '', kind: 'minor' }}
      onSubmit={async (values) => {
        await takeStep(checkInDocument, {
          subject,
          comment: values.comment,
          isMajor: values.kind === 'major',
        });
        notify({ title: choiceOf(values).done });
      }}
      onClose={onClose}
    >
      <TextAreaField
        name="comment"
        label="Comment"
        help="What you changed, for the history."
        rows={2}
        autoFocus
      />
      {canBeMajor && <RadioGroupField name="kind" label="Check in as" options={[minor, major]} />}
      {hindrance && (
        <Notice tone="neutral" title="It can only be a minor version for now">
          {hindrance}
        </Notice>
      )}
      <MajorChanges {...props} />
    </FormDialog>
  );
}
