import type { Selectable } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { jsonb } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import { queueJob } from '../../platform/jobs';
import { parseInstant } from '../../platform/parseInstant';
import { requireAccess } from '../identity/access/checkAccess';
import { auditStep } from './auditStep';
import { requirePublishable } from './publishing';
import { requesterOf } from '../identity/requester';
import { readySnapshotOf, type Consent, type Standing } from './standing';
import { defineStep } from './steps';
import { isOfSubjects, itemOf, type Subject } from './subject';
import { isApproved } from './submissions';
import { sealVersions, type Version } from './versions';

export const scheduledSteps = ['PUBLISH', 'UNPUBLISH'] as const;

export type Schedule = Selectable<Tables['schedules']>;

const maxYearsAhead = 10;

export function loadSchedules(db: Database, subject: Subject): Promise<Schedule[]> {
  return db
    .selectFrom('schedules')
    .selectAll()
    .where(isOfSubjects('schedules', [subject]))
    .orderBy('dueAt')
    .execute();
}

function futureInstant(text: string): Date {
  const instant = parseInstant(text, 'at');
  const now = new Date();
  if (instant <= now) throw invalidField('at', 'This time has passed. Choose a later one.');
  if (instant.getFullYear() > now.getFullYear() + maxYearsAhead)
    throw invalidField('at', `Choose a time within ${maxYearsAhead} years.`);
  return instant;
}

/** Makes sure that the caller could publish a subject now, and gives the id of that version. */
async function pinVersion(
  context: Context,
  standing: Standing,
  consent?: Consent,
): Promise<number> {
  const { workflowType, submission } = standing;
  const snapshot = readySnapshotOf(standing, consent);
  await requirePublishable(context, workflowType, [snapshot]);
  if (submission && isApproved(submission)) return submission.versionId;
  const [version] = (await sealVersions(context, standing.type, [snapshot])) as [Version];
  return version.id;
}

async function requireSomethingToUnpublish(
  { db }: Context,
  standing: Standing,
  dueAt: Date,
): Promise<void> {
  const { live, workflowType } = standing;
  if (!workflowType.goOffline)
    throw invalidField('step', `The ${workflowType.noun} cannot be unpublished, only replaced.`);
  const goesLive = (await loadSchedules(db, standing)).some(
    (other) => other.step === 'PUBLISH' && !other.failure && other.dueAt < dueAt,
  );
  if (!live && !goesLive)
    throw invalidField('at', `This ${workflowType.noun} will not be live at that time.`);
}

function removeSchedule(db: Database, subject: Subject, step: Schedule['step']): Promise<unknown> {
  return db
    .deleteFrom('schedules')
    .where(isOfSubjects('schedules', [subject]))
    .where('step', '=', step)
    .execute();
}

/** Replaces the subject's schedule for that step. What goes live is the subject as it is now. */
export const scheduleStep = defineStep<Consent & { step: Schedule['step']; at: string }>({
  async run(context, standing, { step, at, ...consent }) {
    const { db } = context;
    const { type: subjectType, subjectId, locale } = standing;
    await requireAccess(context, standing.workflowType.permission, [itemOf(standing)]);
    const dueAt = futureInstant(at);
    const versionIds: number[] = [];
    if (step === 'UNPUBLISH') await requireSomethingToUnpublish(context, standing, dueAt);
    else {
      versionIds.push(await pinVersion(context, standing, consent));
      for (const companion of standing.companions)
        versionIds.push(await pinVersion(context, companion));
    }
    await removeSchedule(db, standing, step);
    await db
      .insertInto('schedules')
      .values({
        ...{ subjectType, subjectId, locale, step, dueAt },
        versionId: versionIds[0],
        companionVersionIds: jsonb(versionIds.slice(1)),
        requester: jsonb(requesterOf(context)),
      })
      .execute();
    await queueJob(db, 'workflow.run-schedules', {
      runAt: dueAt,
      key: `schedules ${dueAt.toJSON()}`,
    });
    await auditStep(context, 'schedule', [standing], { step, at: dueAt });
  },
});

/** Also puts a failed one aside. */
export const cancelSchedule = defineStep<{ step: Schedule['step'] }>({
  async run(context, standing, { step }) {
    await requireAccess(context, standing.workflowType.permission, [itemOf(standing)]);
    await removeSchedule(context.db, standing, step);
    await auditStep(context, 'cancel-schedule', [standing], { step });
  },
});
