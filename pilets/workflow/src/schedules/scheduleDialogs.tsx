import {
  formatMoment,
  PendingChanges,
  SkippedApprovalNotice,
  type Workflow,
} from '@waystation/portal';
import { DateTimeField, FormDialog, Muted, notify } from '@waystation/ui';
import { useField } from 'formik';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import { nameOf } from '../nameOf';
import type { PendingDialogProps, StepDialogProps } from '../opensPending';
import { isBlocked, overruling, Readiness } from '../Readiness';
import { takeStep } from '../takeStep';
import { scheduleDocument } from './schedulesApi';

type Step = Workflow['schedules'][number]['step'];

const timeSchema = object({ at: string().required('Choose a day and a time.') });

function plannedTime({ schedules }: Workflow, step: Step): string {
  return schedules.find((one) => one.step === step && !one.failure)?.dueAt ?? '';
}

/** It says back what it has understood, which shows an hour that a change of clocks skips or repeats. */
function TimeField({ label }: { label: string }): ReactNode {
  const [{ value }] = useField<string | null>('at');
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const zone = `In your time zone, ${timeZone.replaceAll('_', ' ')}`;
  return (
    <DateTimeField
      name="at"
      label={label}
      help={value ? `${zone}: ${formatMoment(value)}.` : `${zone}.`}
      isRequired
      autoFocus
    />
  );
}

export function SchedulePublishDialog({
  subject,
  workflow,
  pending,
  asShown,
  onClose,
}: PendingDialogProps): ReactNode {
  const { fingerprint } = pending;
  const at = plannedTime(workflow, 'PUBLISH');
  return (
    <FormDialog
      title={`Schedule ${nameOf(subject)} to go live`}
      submitLabel="Schedule"
      size="wide"
      isDisabled={isBlocked(pending)}
      initialValues={{ at, allowUnapproved: false }}
      schema={timeSchema.shape({ allowUnapproved: overruling(pending) })}
      onSubmit={async (values) => {
        await asShown(
          takeStep(scheduleDocument, { subject, step: 'PUBLISH', fingerprint, ...values }),
        );
        notify({ title: 'Publishing scheduled', message: formatMoment(values.at) });
      }}
      onClose={onClose}
    >
      <TimeField label="Publish at" />
      <Muted>
        What you see here goes live then{at && ', in place of the version that was scheduled'}.
        Later edits stay a draft.
      </Muted>
      <SkippedApprovalNotice subject={subject} />
      <PendingChanges pending={pending} lang={subject.locale} />
      <Readiness pending={pending} />
    </FormDialog>
  );
}

export function ScheduleUnpublishDialog({
  subject,
  workflow,
  onClose,
}: StepDialogProps): ReactNode {
  return (
    <FormDialog
      title={`Schedule ${nameOf(subject)} to go offline`}
      submitLabel="Schedule"
      initialValues={{ at: plannedTime(workflow, 'UNPUBLISH') }}
      schema={timeSchema}
      onSubmit={async ({ at }) => {
        await takeStep(scheduleDocument, { subject, step: 'UNPUBLISH', at });
        notify({ title: 'Unpublishing scheduled', message: formatMoment(at) });
      }}
      onClose={onClose}
    >
      <TimeField label="Unpublish at" />
      <Muted>Visitors stop seeing it then. Its draft and versions are kept.</Muted>
    </FormDialog>
  );
}
