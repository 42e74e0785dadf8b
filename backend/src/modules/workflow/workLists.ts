import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { readList } from '../../platform/lists';
import { isAccessible } from '../identity/access/isAccessible';
import { usePortal } from '../identity/permissions';
import type { WorkList } from '../notices/myWork';
import { loadApprovalRules } from './approvalRule';
import { approve } from './clearance';
import { findSubjects } from './openSubjects';
import { bySubject, idsOf, type TypedSubject } from './subject';
import { isCompanion } from './submissions';
import { workflowTypesOf } from './workflowType';

interface Row extends TypedSubject {
  detail: string | null;
  at: Date;
}

function isReadable(context: Context): RawBuilder<SqlBool> {
  const ofEachType = workflowTypesOf(context).map(
    ({ type, readPermission }) =>
      sql`(type = ${type} and ${isAccessible(context, readPermission, 'subjectId')})`,
  );
  return sql`(${sql.join(ofEachType, sql` or `)})`;
}

/** `select` gives the columns of a `Row`, in the order type, id, locale, detail and time. */
function workList(
  title: string,
  permission: string,
  select: (context: Context) => RawBuilder<unknown> | Promise<RawBuilder<unknown>>,
): WorkList {
  return {
    title,
    permission,
    async read(context, limit) {
      const rows = sql<Row>`(
        select * from (${await select(context)}) as given (type, subject_id, locale, detail, at))`;
      const { items, totalCount } = await readList(
        context.db.selectFrom(rows.as('work')).selectAll().where(isReadable(context)),
        { order: [sql`at`, sql`subject_id`], direction: 'ASC', limit },
      );
      const subjectOf = bySubject(await findSubjects(context, items));
      const found = items.flatMap((row) => {
        const { title, link } = subjectOf(row) ?? {};
        const name = row.locale ? `${title} (${localeName(row.locale)})` : title;
        return name && link ? { ...row, title: name, link } : [];
      });
      return { items: found, totalCount };
    },
  };
}

const isWaiting = sql<SqlBool>`is_open and not is_outdated and state = 'SUBMITTED'`;

function isOwn({ actor }: Context): RawBuilder<SqlBool> {
  return sql`${actor.id}::uuid = any(author_ids)`;
}

/** The submissions that are the caller's own work, where a site wants someone else to approve. */
async function barredIds(context: Context): Promise<number[]> {
  const own = await context.db
    .selectFrom('submissions')
    .select(['id', 'subjectId'])
    .where(isWaiting)
    .where(isOwn(context))
    .execute();
  const ruleOf = await loadApprovalRules(context, idsOf(own));
  return own.filter(({ subjectId }) => ruleOf(subjectId).needs === 'full').map(({ id }) => id);
}

export const workLists: WorkList[] = [
  workList(
    'Schedules that failed',
    usePortal,
    ({ actor }) => sql`
      select subject_type, subject_id, locale, failure, due_at from schedules
      where failure is not null and requester ->> 'id' = ${actor.id}`,
  ),
  workList(
    'Waiting for your approval',
    approve,
    async (context) => sql`
      select subject_type, subject_id, locale, concat_ws(': ', 'Submitted by ' || submitted_by, comment), submitted_at
      from submissions
      where ${isWaiting} and not ${isCompanion} and id <> all(${await barredIds(context)}::bigint[])
        and ${isAccessible(context, approve, 'subjectId')}
        and (locale = '' or ${isAccessible(context, approve, 'subjectId', { localeColumn: 'locale' })})`,
  ),
  workList(
    'Rejected',
    usePortal,
    (context) => sql`
      select subject_type, subject_id, locale, decided_by || ': ' || reason, decided_at from submissions
      where is_open and state = 'REJECTED' and ${isOwn(context)}`,
  ),
  workList(
    'Approved, and not published yet',
    usePortal,
    (context) => sql`
      select subject_type, subject_id, locale, 'Approved by ' || decided_by, decided_at from submissions
      where is_open and not is_outdated and state = 'APPROVED' and not ${isCompanion}
        and (${isOwn(context)} or decider_id = ${context.actor.id})
        and version_id not in (select version_id from schedules where step = 'PUBLISH')`,
  ),
  workList(
    'Checked out by you',
    usePortal,
    ({ actor }) => sql`
      select subject_type, subject_id, locale, null::text, since from check_outs where holder_id = ${actor.id}`,
  ),
];
