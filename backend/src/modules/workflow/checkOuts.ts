import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { hasAccess, requireAccess } from '../identity/access/checkAccess';
import { ownUserId } from '../identity/ownUserId';
import { notify } from '../notices/notify';
import { auditStep } from './auditStep';
import {
  endCheckOuts,
  loadCheckOuts,
  requireNotCheckedOut,
  type CheckOut,
} from './exclusiveEditing';
import { restoreAsDraft, sealDraft } from './history';
import { nameOf } from './openSubjects';
import { publish } from './publishing';
import { readySnapshotOf, type Standing } from './standing';
import { commentSchema, defineStep, type Commented } from './steps';
import { isOfSubjects, itemOf } from './subject';
import { isApproved } from './submissions';
import { submitAll } from './submitting';
import { loadVersions, numberOf, type Version } from './versions';

export const takeOver = 'workflow.take-over';

async function requireCheckOut({ db }: Context, standing: Standing): Promise<CheckOut> {
  const [held] = await loadCheckOuts(db, [standing]);
  if (held) return held;
  throw new WaystationError('CONFLICT', `This ${standing.workflowType.noun} is not checked out.`);
}

/** Gives the caller the only right to change a subject. */
export const checkOut = defineStep({
  async run(context, standing) {
    const { type: subjectType, subjectId, locale, workflowType } = standing;
    await requireAccess(context, workflowType.editPermission, [itemOf(standing)]);
    await requireNotCheckedOut(context, [standing]);
    const { id: versionId } = await sealDraft(context, standing);
    await context.db
      .insertInto('checkOuts')
      .values({ subjectType, subjectId, locale, versionId, holderId: ownUserId(context) })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    await auditStep(context, 'check-out', [standing]);
  },
});

/** A major version is a published one. Where the caller cannot just publish, it is submitted to become one. */
async function makeMajor(context: Context, standing: Standing, input: Commented): Promise<void> {
  const { workflowType, rule, submission } = standing;
  const isFree = rule.needs === 'none' || isApproved(submission);
  if (isFree && (await hasAccess(context, workflowType.permission, itemOf(standing))))
    await publish(context, workflowType, [readySnapshotOf(standing)], input);
  else await submitAll(context, [standing], input);
}

export const checkIn = defineStep<Commented & { isMajor?: boolean | null }>({
  schema: commentSchema,
  async run(context, standing, { comment, isMajor }) {
    await requireCheckOut(context, standing);
    await requireNotCheckedOut(context, [standing]);
    await sealDraft(context, standing, comment);
    await endCheckOuts(context.db, [standing]);
    await auditStep(context, 'check-in', [standing], { comment });
    if (isMajor) await makeMajor(context, standing, { comment });
  },
});

/** The draft goes back to what it was at the check-out. What was written since stays in the history. */
export const discardCheckOut = defineStep({
  async run(context, standing) {
    const { versionId } = await requireCheckOut(context, standing);
    const [version] = (await loadVersions(context.db, [versionId])) as [Version];
    const comment = `Check-out discarded, back to ${numberOf(version)}`;
    await restoreAsDraft(context, standing, version, comment);
    await endCheckOuts(context.db, [standing]);
    await auditStep(context, 'discard-check-out', [standing]);
  },
});

/** The caller gets the check-out, with all that has been saved under it. */
export const takeOverCheckOut = defineStep({
  permission: takeOver,
  async run(context, standing) {
    await requireAccess(context, takeOver, [itemOf(standing)]);
    await requireAccess(context, standing.workflowType.editPermission, [itemOf(standing)]);
    const { holderId, holderName } = await requireCheckOut(context, standing);
    await context.db
      .updateTable('checkOuts')
      .set({ holderId: ownUserId(context), since: new Date() })
      .where(isOfSubjects('checkOuts', [standing]))
      .execute();
    await auditStep(context, 'take-over', [standing], { from: holderName });
    await notify(context, {
      userIds: [holderId],
      text: `${context.actor.name} took over your check-out of ${nameOf(standing)}.`,
      detail: 'What you had saved is kept.',
      link: standing.link,
    });
  },
});
