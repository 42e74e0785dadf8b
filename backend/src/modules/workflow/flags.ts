import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { idList } from '../../platform/database/expressions';
import { fixedQuery } from '../../platform/database/fixedQuery';
import { sharedLookup } from '../../platform/database/sharedLookup';
import { defineLoader } from '../../platform/graphql/defineLoader';
import { groupBy } from '../../platform/groupBy';
import type { Subject } from './subject';

export const workflowStates = [
  'SUBMITTED',
  'APPROVED',
  'REJECTED',
  'SCHEDULED',
  'SCHEDULE_FAILED',
  'CHECKED_OUT',
] as const;

export type WorkflowState = (typeof workflowStates)[number];

/** That a subject is in a state. It can be in several. */
export interface Flag extends Subject {
  state: WorkflowState;
}

const flags = sql<Flag>`(
  select subject_id, locale, state::text from submissions where is_open and (not is_outdated or state = 'REJECTED')
  union select subject_id, locale, case when failure is null then 'SCHEDULED' else 'SCHEDULE_FAILED' end from schedules
  union select subject_id, locale, 'CHECKED_OUT' from check_outs)`;

/** True for the rows that are in that state in any locale. */
export function isInState(idColumn: string, state: WorkflowState): RawBuilder<SqlBool> {
  return sql`${sql.ref(idColumn)} in (select subject_id from ${flags} as flags where state = ${state})`;
}

const flagsByIds = fixedQuery((db, ids: string) =>
  db
    .selectFrom(flags.as('flags'))
    .selectAll()
    .where(sql<SqlBool>`subject_id = any(${ids}::uuid[])`)
    .orderBy('locale'),
);

const findFlags = sharedLookup(async (db, lists: readonly (readonly string[])[]) => {
  const { rows } = await db.executeQuery(flagsByIds(db, idList([...new Set(lists.flat())])));
  const bySubjectId = groupBy(rows, ({ subjectId }) => subjectId);
  return lists.map(() => bySubjectId);
});

/** For a field of something that the caller may see. */
export const flagsOf = defineLoader(({ db }, ids: readonly string[]) => findFlags(db, ids));
