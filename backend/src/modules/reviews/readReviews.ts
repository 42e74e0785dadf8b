import type { Expression, SqlBool } from 'kysely';
import { containsWords, defineQuery, isUuid, listSchema, readList, sql } from 'waystation';
import type { ListInput, Selectable, Tables } from 'waystation';

export type Review = Selectable<Tables['reviews']>;

export interface ReviewFilter {
  search?: string | null;
  minRating?: number | null;
  maxRating?: number | null;
  rated?: boolean | null;
}

export const reviewSortKeys = {
  TITLE: sql`lower(title)`,
  RATING: sql`rating`,
  UPDATED_AT: sql`updated_at`,
};

export function matchesFilter({
  search,
  minRating,
  maxRating,
  rated,
}: ReviewFilter): Expression<SqlBool> {
  const conditions = [containsWords(['title', 'description'], search ?? '')];
  if (minRating != null) conditions.push(sql`rating >= ${minRating}`);
  if (maxRating != null) conditions.push(sql`rating <= ${maxRating}`);
  if (rated != null) conditions.push(sql`(rating is not null) = ${rated}`);
  return sql<SqlBool>`${sql.join(conditions, sql` and `)}`;
}

export const listReviews = defineQuery({
  permission: 'reviews.read',
  schema: listSchema,
  run: ({ db }, { filter, sort, ...page }: ListInput<ReviewFilter, keyof typeof reviewSortKeys>) =>
    readList(
      db
        .selectFrom('reviews')
        .selectAll()
        .where(matchesFilter(filter ?? {})),
      {
        ...page,
        order: [reviewSortKeys[sort?.by ?? 'UPDATED_AT'], sql`id`],
        direction: sort?.direction ?? 'DESC',
      },
    ),
});

export const findReview = defineQuery({
  permission: 'reviews.read',
  async run({ db }, id: string): Promise<Review | undefined> {
    if (!isUuid(id)) return undefined;
    return db.selectFrom('reviews').selectAll().where('id', '=', id).executeTakeFirst();
  },
});
