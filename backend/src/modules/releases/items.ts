import { sql, type RawBuilder, type Selectable, type SqlBool } from 'kysely';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { WaystationError } from '../../platform/errors';
import { isAccessible } from '../identity/access/isAccessible';
import { loadLocales } from '../localization/locales';
import { bySubject } from '../workflow/subject';
import { workflowTypesOf, type FoundSubject, type WorkflowType } from '../workflow/workflowType';
import type { Release } from './release';

export const itemSteps = ['PUBLISH', 'UNPUBLISH'] as const;

export interface Item extends Selectable<Tables['releaseItems']> {
  /** Absent once it has been deleted. */
  subject?: FoundSubject;
}

export interface Contents {
  items: Item[];
  /** It has further items, which the caller may not see. */
  hasHiddenItems: boolean;
}

/** True for the rows of `release_items` that the caller may see. */
export function isVisible(context: Context): RawBuilder<SqlBool> {
  const ofEachType = workflowTypesOf(context).map(
    ({ type, readPermission }) =>
      sql`(subject_type = ${type} and ${isAccessible(context, readPermission, 'subjectId')})`,
  );
  return sql`(${sql.join(ofEachType, sql` or `)})`;
}

/** In the order of the plugins, which puts what is used before what uses it. */
export function byType<Row extends Pick<Item, 'subjectType'>>(
  context: Context,
  rows: readonly Row[],
): [WorkflowType, Row[]][] {
  return workflowTypesOf(context).flatMap((type) => {
    const own = rows.filter(({ subjectType }) => subjectType === type.type);
    return own.length > 0 ? [[type, own]] : [];
  });
}

/** With `lock`, nobody else writes their subjects until the transaction ends. */
export async function loadContents(
  context: Context,
  release: Release,
  options?: { lock?: boolean },
): Promise<Contents> {
  const rows = await context.db
    .selectFrom('releaseItems')
    .selectAll()
    .select(isVisible(context).as('isVisible'))
    .where('releaseId', '=', release.id)
    .orderBy(sql`lower(title), subject_id, locale`)
    .execute();
  const tags = new Set(['', ...(await loadLocales(context.db)).map(({ tag }) => tag)]);
  const items: Item[] = [];
  for (const [type, own] of byType(
    context,
    rows.filter((row) => row.isVisible),
  )) {
    const keys = own.filter(({ locale }) => tags.has(locale));
    const subjectOf = bySubject(await type.find(context, keys, options));
    for (const row of own) {
      const subject = subjectOf(row);
      items.push({ ...row, subject, title: subject?.title ?? row.title });
    }
  }
  return { items, hasHiddenItems: items.length < rows.length };
}

export function requireAllVisible({ hasHiddenItems }: Contents): void {
  if (!hasHiddenItems) return;
  const message =
    'This release holds something that you may not see. Ask someone who may see all of it.';
  throw new WaystationError('FORBIDDEN', message);
}

export function subjectsOf(items: readonly Item[]): FoundSubject[] {
  return items.flatMap(({ subject }) => subject ?? []);
}
