import { sql, type RawBuilder, type Selectable } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { isUuid, jsonb } from '../../platform/database/expressions';
import { queueJob } from '../../platform/jobs';
import { defineOperation, defineQuery, requirePermission } from '../../platform/operations';
import { validate } from '../../platform/validation';
import { usePortal } from '../identity/permissions';
import { approve } from './clearance';
import { requireReason } from './deciding';
import { requesterOf } from './requester';
import { commentSchema, type Commented } from './steps';
import { workflowTypeOf } from './workflowType';

export const bulkSteps = [
  'SUBMIT',
  'APPROVE',
  'REJECT',
  'PUBLISH',
  'PUBLISH_DIRECTLY',
  'UNPUBLISH',
] as const;

export type BulkStep = (typeof bulkSteps)[number];

export type BulkRun = Omit<Selectable<Tables['bulkRuns']>, 'subjectIds'> & { totalCount: number };

export interface BulkInput extends Commented {
  step: BulkStep;
  /** Without it, the source of each. */
  locale?: string | null;
}

const runColumns = [
  'id',
  'subjectType',
  'locale',
  'step',
  'comment',
  'requester',
  'handledCount',
  'skippedCount',
  'refusedCount',
  'refusals',
  'createdAt',
  sql<number>`cardinality(subject_ids)`.as('totalCount'),
] as const;

/** Has a worker take one step for many subjects. Each is judged by itself, as a single one would be. */
export async function startBulkRun(
  context: Context,
  subjectType: string,
  { step, locale, comment }: BulkInput,
  select: () => Promise<string[]>,
): Promise<BulkRun> {
  const { editPermission, permission } = workflowTypeOf(context, subjectType);
  const isDecision = step === 'APPROVE' || step === 'REJECT';
  requirePermission(
    context,
    step === 'SUBMIT' ? editPermission : isDecision ? approve : permission,
  );
  validate({ comment }, commentSchema);
  if (step === 'REJECT') requireReason({ comment });
  const requester = jsonb(requesterOf(context));
  const run = await context.db
    .insertInto('bulkRuns')
    .values({ subjectType, step, locale, comment, requester, subjectIds: await select() })
    .returning(runColumns)
    .executeTakeFirstOrThrow();
  await queueJob(context.db, 'workflow.advance-bulk-runs');
  const details = { type: subjectType, step, count: run.totalCount };
  await audit(context, { action: 'workflow.start-bulk-run', subjectId: run.id, details });
  return run;
}

function isOwn({ actor }: Context): RawBuilder<boolean> {
  return sql<boolean>`requester ->> 'id' is not distinct from ${actor.id}`;
}

/** The caller's own, until they are dismissed. */
export const listBulkRuns = defineQuery({
  permission: usePortal,
  run: (context, type: string): Promise<BulkRun[]> =>
    context.db
      .selectFrom('bulkRuns')
      .select(runColumns)
      .where('subjectType', '=', type)
      .where(isOwn(context))
      .orderBy('createdAt')
      .execute(),
});

/** Stops one that is under way. What it has done stays done. */
export const dismissBulkRun = defineOperation({
  permission: usePortal,
  async run(context, id: string) {
    if (!isUuid(id)) return;
    await context.db.deleteFrom('bulkRuns').where('id', '=', id).where(isOwn(context)).execute();
  },
});
