import type { Context } from '../../platform/context';
import { defineQuery } from '../../platform/operations';
import { hasAccess } from '../identity/access/checkAccess';
import { usePortal } from '../identity/permissions';
import { takeOver } from './checkOuts';
import { approve, publishDirectly } from './clearance';
import { decidedWith, isBarredFrom } from './deciding';
import { loadCheckOuts, type CheckOut } from './exclusiveEditing';
import type { TypedKey } from './openSubjects';
import { loadSchedules, type Schedule } from './schedules';
import type { Standing } from './standing';
import { requireStanding } from './steps';
import { itemOf } from './subject';
import { isApproved, isWaiting } from './submissions';
import { canBeSubmitted } from './submitting';

export const workflowSteps = [
  'EDIT',
  'SUBMIT',
  'WITHDRAW',
  'APPROVE',
  'APPROVE_AND_PUBLISH',
  'REJECT',
  'PUBLISH',
  'PUBLISH_DIRECTLY',
  'UNPUBLISH',
  'SCHEDULE_PUBLISH',
  'SCHEDULE_UNPUBLISH',
  'CANCEL_SCHEDULE',
  'CHECK_OUT',
  'CHECK_IN',
  'TAKE_OVER',
] as const;

type WorkflowStep = (typeof workflowSteps)[number];

export interface WorkflowStatus extends Standing {
  checkOut?: CheckOut;
  schedules: Schedule[];
  /** What the caller can do now. */
  steps: WorkflowStep[];
}

async function stepsOf(
  context: Context,
  status: Omit<WorkflowStatus, 'steps'>,
): Promise<WorkflowStep[]> {
  const { workflowType, submission, rule, live, checkOut, schedules } = status;
  const may = (permission: string): Promise<boolean> =>
    hasAccess(context, permission, itemOf(status));
  const mayEdit = await may(workflowType.editPermission);
  const mayPublish = await may(workflowType.permission);
  const mayDecide = isWaiting(submission) && (await may(approve));
  const canApprove = mayDecide && !decidedWith(status).some((one) => isBarredFrom(context, one));
  const isHeldByOther = checkOut !== undefined && checkOut.holderId !== context.actor.id;
  const canEdit = mayEdit && !isHeldByOther;
  const canPublish = mayPublish && !isHeldByOther;
  const isFree = rule.needs === 'none' || isApproved(submission);
  const canSkip = canPublish && !isFree && (await may(publishDirectly));
  const canUnpublish = mayPublish && workflowType.goOffline !== undefined;
  const willBeLive = schedules.some(({ step, failure }) => step === 'PUBLISH' && !failure);

  const offered: Record<WorkflowStep, boolean> = {
    EDIT: canEdit,
    SUBMIT: canEdit && canBeSubmitted(status),
    WITHDRAW: mayEdit && (isWaiting(submission) || submission?.state === 'REJECTED'),
    APPROVE: canApprove,
    APPROVE_AND_PUBLISH: canApprove && canPublish && status.hasChanges,
    REJECT: mayDecide,
    PUBLISH: canPublish && isFree,
    PUBLISH_DIRECTLY: canSkip,
    UNPUBLISH: canUnpublish && live !== undefined,
    SCHEDULE_PUBLISH: status.hasChanges && ((canPublish && isFree) || canSkip),
    SCHEDULE_UNPUBLISH: canUnpublish && (live !== undefined || willBeLive),
    CANCEL_SCHEDULE: mayPublish && schedules.length > 0,
    CHECK_OUT: mayEdit && !checkOut && context.actor.id !== null,
    CHECK_IN: checkOut !== undefined && !isHeldByOther,
    TAKE_OVER: mayEdit && isHeldByOther && (await may(takeOver)),
  };
  return workflowSteps.filter((step) => offered[step]);
}

export const readStatus = defineQuery({
  permission: usePortal,
  async run(context, key: TypedKey): Promise<WorkflowStatus> {
    const standing = await requireStanding(context, key);
    const [checkOut] = await loadCheckOuts(context.db, [standing]);
    const status = { ...standing, checkOut, schedules: await loadSchedules(context.db, standing) };
    return { ...status, steps: await stepsOf(context, status) };
  },
});
