import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { containsWords, isAnyOf, isUuid } from '../../platform/database/expressions';
import { listSchema, readList, type List, type ListInput } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { isVisible } from './items';
import { loadRelease, readReleases as permission, type Release } from './release';

export interface ReleaseFilter {
  search?: string | null;
  states?: readonly Release['state'][] | null;
  /** Only the releases that hold this subject, in `locale` if that is given. */
  subjectId?: string | null;
  locale?: string | null;
}

export const releaseOrders = { NAME: sql`lower(name)`, STATE_SINCE: sql`state_since` };

export const listReleases = defineQuery({
  permission,
  schema: listSchema,
  run(
    context,
    { filter, sort, ...page }: ListInput<ReleaseFilter, keyof typeof releaseOrders>,
  ): Promise<List<Release>> {
    const { search, states, subjectId, locale } = filter ?? {};
    let query = context.db.selectFrom('releases').selectAll();
    if (search) query = query.where(containsWords(['name', 'description'], search));
    if (states) query = query.where(isAnyOf('state', states));
    if (subjectId) {
      const holding = context.db
        .selectFrom('releaseItems')
        .select('releaseId')
        .where(isAnyOf('subjectId', [subjectId].filter(isUuid)))
        .where(isVisible(context));
      query = query.where('id', 'in', locale ? holding.where('locale', '=', locale) : holding);
    }
    return readList(query, {
      ...page,
      order: [releaseOrders[sort?.by ?? 'STATE_SINCE'], sql`id`],
      direction: sort?.direction ?? 'DESC',
    });
  },
});

export const findRelease = defineQuery({
  permission,
  run: ({ db }, id: string) => loadRelease(db, id),
});

/** Of the items that the caller may see. */
export async function countItems(
  context: Context,
  releaseIds: readonly string[],
): Promise<Map<string, number>> {
  const rows = await context.db
    .selectFrom('releaseItems')
    .select(['releaseId', sql<number>`count(*)`.as('count')])
    .where(isAnyOf('releaseId', releaseIds))
    .where(isVisible(context))
    .groupBy('releaseId')
    .execute();
  return new Map(rows.map(({ releaseId, count }) => [releaseId, count]));
}
