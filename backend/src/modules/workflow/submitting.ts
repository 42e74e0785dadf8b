import { sql, type RawBuilder } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { isAnyOf, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { rightsOf } from '../identity/actors';
import { requireAccess } from '../identity/access/checkAccess';
import { usersWhoMay } from '../identity/access/usersWhoMay';
import { auditStep } from './auditStep';
import { approve } from './clearance';
import { endCheckOuts, requireNotCheckedOut } from './exclusiveEditing';
import { notifyAbout, type Concern } from './notifyAbout';
import { hasNews, readySnapshotOf, type Consent, type Standing } from './standing';
import { commentSchema, defineStep, type Commented } from './steps';
import { isOfSubjects, itemOf, type Subject } from './subject';
import { isApproved, isCompanion, isWaiting, type Submission } from './submissions';
import { sealVersions, type Version } from './versions';

/**
 * Whoever has worked on a subject since the draft that was last published. After a schedule, that
 * draft is older than the major version that it became.
 */
function authorsOf({ subjectId, locale }: Subject): RawBuilder<string[]> {
  return sql`array(
    with own as (select * from versions where subject_id = ${subjectId} and locale = ${locale}),
    published as (select id, content from own where minor = 0 order by id desc limit 1)
    select author_id from own where minor > 0 and author_id is not null and id > coalesce((
      select coalesce(max(own.id), published.id) from published
      left join own on own.id < published.id and own.content = published.content
      group by published.id), 0))`;
}

export function canBeSubmitted(standing: Standing): boolean {
  return hasNews(standing) && !isWaiting(standing.submission) && !isApproved(standing.submission);
}

async function addSubmission(
  context: Context,
  standing: Standing,
  { comment, ...consent }: Commented & Consent,
): Promise<Submission> {
  const { db, actor } = context;
  const { type, subjectId, locale, workflowType } = standing;
  const snapshot = readySnapshotOf(standing, consent);
  await requireNotCheckedOut(context, [standing]);
  await workflowType.check?.(context, [snapshot]);

  const companionIds: number[] = [];
  for (const companion of standing.companions.filter(({ rule }) => rule.needs !== 'none')) {
    if (canBeSubmitted(companion))
      companion.submission = {
        ...(await addSubmission(context, companion, {})),
        content: companion.content,
      };
    if (companion.submission) companionIds.push(companion.submission.id);
  }

  const [version] = (await sealVersions(context, type, [snapshot])) as [Version];
  await endCheckOuts(db, [standing]);
  await db
    .updateTable('submissions')
    .set({ isOpen: false })
    .where(isOfSubjects('submissions', [standing]))
    .execute();
  await auditStep(context, 'submit', [standing]);
  return db
    .insertInto('submissions')
    .values({
      ...{ subjectType: type, subjectId, locale, versionId: version.id },
      companionIds: jsonb(companionIds),
      comment: comment?.trim() || null,
      submitterId: actor.id,
      submittedBy: actor.name,
      authorIds: sql`array(
        select distinct id from unnest(${authorsOf(standing)} || ${actor.id}::uuid) as id where id is not null)`,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** Administrators may approve everything, and are told only where nobody else could. */
async function approversOf(
  context: Context,
  subject: Standing,
  { authorIds }: Submission,
): Promise<Concern[]> {
  const item = itemOf(subject);
  const readers = await usersWhoMay(context, subject.workflowType.readPermission, item);
  const able = (await usersWhoMay(context, approve, item))
    .filter(({ id }) => readers.some((reader) => reader.id === id))
    .filter(({ id }) => subject.rule.needs !== 'full' || !authorIds.includes(id));
  const appointed = able.filter((person) => !rightsOf(context, person).isAdministrator);
  return (appointed.length > 0 ? appointed : able).map(({ id }) => ({ userId: id, subject }));
}

/**
 * Submits locked subjects, each with whatever would go live with it, and checks them in. Returns for
 * how many there was something to submit.
 */
export async function submitAll(
  context: Context,
  standings: readonly Standing[],
  input: Commented & Consent,
): Promise<number> {
  const concerns: Concern[] = [];
  const due = standings.filter((one) => one.content === undefined || canBeSubmitted(one));
  for (const standing of standings)
    await requireAccess(context, standing.workflowType.editPermission, [itemOf(standing)]);
  for (const standing of due) {
    const submission = await addSubmission(context, standing, input);
    concerns.push(...(await approversOf(context, standing, submission)));
  }
  const { name } = context.actor;
  await notifyAbout(
    context,
    concerns,
    (what) => `${name} submitted ${what} for approval.`,
    input.comment,
  );
  return due.length;
}

export const submitForApproval = defineStep<Commented & Consent>({
  schema: commentSchema,
  async run(context, standing, input) {
    if ((await submitAll(context, [standing], input)) > 0) return;
    const why = hasNews(standing) ? 'has been submitted already' : 'is live already';
    throw new WaystationError('CONFLICT', `There is nothing to submit: this version ${why}.`);
  },
});

/** Those that are also part of another submission keep waiting. */
export async function withdrawCompanions(
  db: Database,
  { companionIds }: Submission,
): Promise<void> {
  await db
    .updateTable('submissions')
    .set({ state: 'WITHDRAWN', isOpen: false })
    .where(isAnyOf('id', companionIds))
    .where('state', '=', 'SUBMITTED')
    .where(sql<boolean>`not ${isCompanion}`)
    .execute();
}

/** Takes back what waits for a decision, or puts a rejection aside. */
export const withdrawSubmission = defineStep({
  async run(context, standing) {
    const { submission, workflowType } = standing;
    await requireAccess(context, workflowType.editPermission, [itemOf(standing)]);
    if (!submission || submission.state === 'APPROVED')
      throw new WaystationError(
        'CONFLICT',
        `This ${workflowType.noun} does not wait for approval.`,
      );
    await context.db
      .updateTable('submissions')
      .set({ isOpen: false, state: submission.state === 'REJECTED' ? 'REJECTED' : 'WITHDRAWN' })
      .where('id', '=', submission.id)
      .execute();
    await withdrawCompanions(context.db, submission);
    await auditStep(context, 'withdraw', [standing]);
  },
});
