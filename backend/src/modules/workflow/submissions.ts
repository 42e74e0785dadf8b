import { isDeepStrictEqual } from 'node:util';
import { sql, type Expression, type Selectable, type SqlBool } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { bySubject, isOfSubjects, type Subject } from './subject';
import { workflowTypeOf } from './workflowType';

export type Submission = Selectable<Tables['submissions']>;

export type OpenSubmission = Submission & { content: unknown };

/** Whether the database would store two contents as the same. */
export function isSameContent(one: unknown, other: unknown): boolean {
  const stored = (content: unknown): unknown => JSON.parse(JSON.stringify(content ?? null));
  return isDeepStrictEqual(stored(one), stored(other));
}

function loadOpen(db: Database, where: Expression<SqlBool>): Promise<OpenSubmission[]> {
  return db
    .selectFrom('submissions')
    .innerJoin('versions', 'versions.id', 'versionId')
    .selectAll('submissions')
    .select('content')
    .where('isOpen', '=', true)
    .where(where)
    .execute();
}

export function loadSubmissions(
  db: Database,
  subjects: readonly Subject[],
): Promise<OpenSubmission[]> {
  return loadOpen(db, isOfSubjects('submissions', subjects));
}

export function isWaiting(submission?: Submission): boolean {
  return submission?.state === 'SUBMITTED' && !submission.isOutdated;
}

export function isApproved(submission?: Submission): boolean {
  return submission?.state === 'APPROVED' && !submission.isOutdated;
}

/** True for a row of `submissions` that is part of another one which still counts. */
export const isCompanion = sql<SqlBool>`submissions.id in (
  select jsonb_array_elements_text(companion_ids)::bigint from submissions
  where is_open and not is_outdated and state in ('SUBMITTED', 'APPROVED'))`;

/** What was submitted of these subjects no longer counts, nor does anything that it was part of. */
export async function markOutdated(db: Database, subjects: readonly Subject[]): Promise<void> {
  const outdate = db
    .updateTable('submissions')
    .set({ isOutdated: true })
    .where('isOpen', '=', true)
    .where('isOutdated', '=', false);
  const outdated = await outdate
    .where(isOfSubjects('submissions', subjects))
    .returning('id')
    .execute();
  if (outdated.length === 0) return;
  const ids = outdated.map(({ id }) => String(id));
  await outdate.where(sql<SqlBool>`companion_ids @> any(${ids}::jsonb[])`).execute();
}

/**
 * For a change that is no save of these subjects, but may alter what publishing them would put live,
 * such as a newly approved translation.
 */
export async function outdateSubmissions(
  context: Context,
  type: string,
  subjectIds: readonly string[],
): Promise<void> {
  const all = await loadOpen(context.db, isAnyOf('submissions.subjectId', subjectIds));
  const open = all.filter(({ isOutdated }) => !isOutdated);
  if (open.length === 0) return;
  const presentOf = bySubject(await workflowTypeOf(context, type).compose(context, open));
  await markOutdated(
    context.db,
    open.filter((one) => !isSameContent(one.content, presentOf(one)?.content)),
  );
}
