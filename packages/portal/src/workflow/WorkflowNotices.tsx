import { Notice, RelativeTime } from '@waystation/ui';
import type { ReactNode } from 'react';
import { formatMoment } from './formatMoment';
import styles from './workflow.module.css';
import { useWorkflow, type SubjectKey, type Workflow } from './workflowQuery';

const list = new Intl.ListFormat('en');

function Signed({ by, at, text }: Record<'by' | 'at' | 'text', string | null>): ReactNode {
  return (
    <>
      {text && (
        <p className={styles.comment} dir="auto" tabIndex={0}>
          {text}
        </p>
      )}
      <small className={styles.signature}>
        <bdi>{by}</bdi>, <RelativeTime value={at ?? ''} />
      </small>
    </>
  );
}

function SubmissionNotice(submission: NonNullable<Workflow['submission']>): ReactNode {
  const { state, isOutdated, decidedBy, decidedAt, reason } = submission;
  const decision = <Signed by={decidedBy} at={decidedAt} text={reason} />;
  // The reason stays in sight while the author mends what it names.
  if (state === 'REJECTED')
    return (
      <Notice tone="warning" title="Rejected">
        {decision}
      </Notice>
    );
  if (isOutdated) {
    return (
      <Notice tone="neutral" title={`Changed since it was ${state.toLowerCase()}`}>
        That counts only for the earlier version.
      </Notice>
    );
  }
  if (state === 'APPROVED')
    return (
      <Notice tone="success" title="Approved">
        {decision}
      </Notice>
    );
  return (
    <Notice title="Waiting for approval">
      <Signed by={submission.submittedBy} at={submission.submittedAt} text={submission.comment} />
    </Notice>
  );
}

function CheckOutNotice({
  isOwn,
  holderName,
  since,
}: NonNullable<Workflow['checkOut']>): ReactNode {
  return (
    <Notice
      tone={isOwn ? 'neutral' : 'warning'}
      title={`Checked out by ${isOwn ? 'you' : holderName}`}
    >
      <p>Nobody else can change it until it is checked in.</p>
      <small className={styles.signature}>
        <RelativeTime value={since} />
      </small>
    </Notice>
  );
}

function ScheduleNotice({
  step,
  dueAt,
  version,
  scheduledBy,
  failure,
}: Workflow['schedules'][number]): ReactNode {
  const isPublishing = step === 'PUBLISH';
  const title = failure
    ? `Not ${isPublishing ? 'published' : 'unpublished'} as scheduled`
    : isPublishing
      ? `Version ${version} goes live`
      : 'Goes offline';
  return (
    <Notice tone={failure ? 'danger' : 'info'} title={title}>
      <time dateTime={dueAt}>{formatMoment(dueAt)}</time>
      {failure && <p>{failure}</p>}
      <small className={styles.signature}>
        Scheduled by <bdi>{scheduledBy}</bdi>
      </small>
    </Notice>
  );
}

/** A subject's submission, check-out and schedules. It is nothing while there are none. */
export function WorkflowNotices({ subject }: { subject: SubjectKey }): ReactNode {
  const { submission, checkOut, schedules = [] } = useWorkflow(subject) ?? {};
  if (!submission && !checkOut && schedules.length === 0) return null;
  return (
    <div className={styles.notices} role="group" aria-label="Workflow">
      {checkOut && <CheckOutNotice {...checkOut} />}
      {submission && <SubmissionNotice {...submission} />}
      {schedules.map((schedule) => (
        <ScheduleNotice key={schedule.step} {...schedule} />
      ))}
    </div>
  );
}

/** For a dialog that publishes. It is nothing unless that would skip a required approval. */
export function SkippedApprovalNotice({ subject }: { subject: SubjectKey }): ReactNode {
  const workflow = useWorkflow(subject);
  if (!workflow?.steps.includes('PUBLISH_DIRECTLY')) return null;
  return (
    <Notice tone="warning" title="This version is not approved">
      Approval is required on {list.format(workflow.sitesRequiringApproval)}. You have the right to
      skip it.
    </Notice>
  );
}
