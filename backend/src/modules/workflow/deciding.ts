import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { requireAccess } from '../identity/access/checkAccess';
import { auditStep } from './auditStep';
import { approve } from './clearance';
import { notifyAbout } from './notifyAbout';
import { nameOf } from './openSubjects';
import { publish } from './publishing';
import { readySnapshotOf, type Standing } from './standing';
import { commentSchema, defineStep, type Commented } from './steps';
import { itemOf } from './subject';
import { isWaiting, type OpenSubmission } from './submissions';
import { withdrawCompanions } from './submitting';

type Submitted = Standing & { submission: OpenSubmission };

function waits(standing: Standing): standing is Submitted {
  return isWaiting(standing.submission);
}

/** A subject that waits, and those that were submitted along with it. */
export function decidedWith(standing: Standing): Submitted[] {
  if (!waits(standing)) return [];
  const { companionIds } = standing.submission;
  const along = standing.companions.filter(waits);
  return [standing, ...along.filter(({ submission }) => companionIds.includes(submission.id))];
}

function isOwnWork({ actor }: Context, { submission }: Submitted): boolean {
  return actor.id !== null && submission.authorIds.includes(actor.id);
}

export function isBarredFrom(context: Context, standing: Submitted): boolean {
  return standing.rule.needs === 'full' && isOwnWork(context, standing);
}

async function record(
  context: Context,
  { submission }: Submitted,
  state: 'APPROVED' | 'REJECTED',
  comment?: string | null,
): Promise<void> {
  await context.db
    .updateTable('submissions')
    .set({
      state,
      reason: comment?.trim() || null,
      deciderId: context.actor.id,
      decidedBy: context.actor.name,
      decidedAt: new Date(),
    })
    .where('id', '=', submission.id)
    .execute();
}

function notifyAuthors(
  context: Context,
  decided: readonly Submitted[],
  verb: string,
  comment?: string | null,
): Promise<void> {
  const concerns = decided.flatMap((subject) =>
    subject.submission.authorIds.map((userId) => ({ userId, subject })),
  );
  return notifyAbout(
    context,
    concerns,
    (what) => `${context.actor.name} ${verb} ${what}.`,
    comment,
  );
}

async function approveOne(
  context: Context,
  standing: Submitted,
  comment?: string | null,
): Promise<void> {
  const { db } = context;
  const { submission, live, hasChanges, companions, workflowType, rule } = standing;
  await requireAccess(context, workflowType.readPermission, [itemOf(standing)]);
  await requireAccess(context, approve, [itemOf(standing)]);
  if (isBarredFrom(context, standing)) {
    const message = `You have worked on ${nameOf(standing)}, and the site ${rule.siteNames[0]} wants someone else to approve it.`;
    throw new WaystationError('FORBIDDEN', message);
  }
  await record(context, standing, 'APPROVED', comment);
  const isLive = live && !hasChanges;
  await db
    .updateTable('versions')
    .set({ clearance: sql`greatest(clearance, ${isOwnWork(context, standing) ? 'own' : 'full'})` })
    .where(isAnyOf('id', [submission.versionId, ...(isLive ? [live.id] : [])]))
    .execute();
  if (isLive && companions.length === 0)
    await db
      .updateTable('submissions')
      .set({ isOpen: false })
      .where('id', '=', submission.id)
      .execute();
  await auditStep(context, 'approve', [standing]);
}

/** Approves those of the locked subjects that wait, and returns how many did. */
export async function approveAll(
  context: Context,
  standings: readonly Standing[],
  { comment }: Commented,
): Promise<number> {
  const waiting = standings.filter(waits);
  for (const standing of new Set(waiting.flatMap(decidedWith)))
    await approveOne(context, standing, comment);
  await notifyAuthors(context, waiting, 'approved', comment);
  return waiting.length;
}

export function requireReason({ comment }: Commented): void {
  if (!comment?.trim()) throw invalidField('comment', 'Say why, so that the author can mend it.');
}

/** Rejects those of the locked subjects that wait, and returns how many did. */
export async function rejectAll(
  context: Context,
  standings: readonly Standing[],
  { comment }: Commented,
): Promise<number> {
  requireReason({ comment });
  const waiting = standings.filter(waits);
  await requireAccess(context, approve, waiting.map(itemOf));
  for (const standing of waiting) {
    await record(context, standing, 'REJECTED', comment);
    await withdrawCompanions(context.db, standing.submission);
  }
  await auditStep(context, 'reject', waiting, { reason: comment });
  await notifyAuthors(context, waiting, 'rejected', comment);
  return waiting.length;
}

interface Decision extends Commented {
  /** The submission that the approver has read. */
  submissionId?: string | null;
}

function requireAsSeen(standing: Standing, { submissionId }: Decision): void {
  const id = String(standing.submission?.id);
  if (waits(standing) && (submissionId ?? id) === id) return;
  const message = `This version does not wait for approval. The ${standing.workflowType.noun} may have been changed or decided on meanwhile.`;
  throw new WaystationError('CONFLICT', message);
}

export const approveSubmission = defineStep<Decision & { publish?: boolean | null }>({
  permission: approve,
  schema: commentSchema,
  async run(context, standing, input) {
    requireAsSeen(standing, input);
    await approveAll(context, [standing], input);
    if (!input.publish) return;
    const snapshot = readySnapshotOf(standing, { allowUnapproved: true });
    await publish(context, standing.workflowType, [snapshot]);
  },
});

export const rejectSubmission = defineStep<Decision>({
  permission: approve,
  schema: commentSchema,
  async run(context, standing, input) {
    requireAsSeen(standing, input);
    await rejectAll(context, [standing], input);
  },
});
