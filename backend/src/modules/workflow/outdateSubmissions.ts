import { isDeepStrictEqual } from 'node:util';
import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import { bySubject } from './subject';
import { workflowTypeOf } from './workflowType';

/** Whether the database would store two contents as the same. */
export function isSameContent(one: unknown, other: unknown): boolean {
  const stored = (content: unknown): unknown => JSON.parse(JSON.stringify(content ?? null));
  return isDeepStrictEqual(stored(one), stored(other));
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
  const { db } = context;
  const open = await db
    .selectFrom('submissions')
    .innerJoin('versions', 'versions.id', 'versionId')
    .select(['submissions.id', 'versions.subjectId', 'versions.locale', 'content'])
    .where(isAnyOf('submissions.subjectId', subjectIds))
    .where('isOpen', '=', true)
    .where('isOutdated', '=', false)
    .execute();
  if (open.length === 0) return;
  const presentOf = bySubject(await workflowTypeOf(context, type).compose(context, open));
  const ids = open
    .filter((one) => !isSameContent(one.content, presentOf(one)?.content))
    .map(({ id }) => id);
  await db.updateTable('submissions').set({ isOutdated: true }).where(isAnyOf('id', ids)).execute();
}
