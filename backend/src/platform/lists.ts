import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import { number, object, string } from 'yup';
import { isAnyOf, isUuid } from './database/expressions';
import { WaystationError } from './errors';

export type SortDirection = 'ASC' | 'DESC';

export interface Sort<Key extends string> {
  by: Key;
  direction: SortDirection;
}

/** What an Explorer asks for. */
export interface ListInput<Filter, SortKey extends string> {
  filter?: Filter | null;
  sort?: Sort<SortKey> | null;
  offset?: number | null;
  limit?: number | null;
}

export interface List<Item> {
  items: Item[];
  totalCount: number;
}

/** Rows picked one by one, or all that match a filter but for some. */
export interface Selection<Filter> {
  ids?: readonly string[] | null;
  filter?: Filter | null;
  exceptIds?: readonly string[] | null;
}

const defaultLimit = 50;
const maxLimit = 200;

const filterSchema = object({
  search: string().max(500, 'A search can have at most 500 characters.').nullable(),
}).nullable();

export const listSchema = object({
  filter: filterSchema,
  offset: number().min(0, 'offset cannot be negative.').nullable(),
  limit: number()
    .min(0, 'limit cannot be negative.')
    .max(maxLimit, `limit can be ${maxLimit} at most.`)
    .nullable(),
});

export const selectionSchema = object({ filter: filterSchema });

interface ListPage extends Pick<ListInput<unknown, string>, 'offset' | 'limit'> {
  /** It ends with something unique, so that no row falls between two pages. */
  order: readonly Expression<unknown>[];
  direction: SortDirection;
  /** Finding the rows is most of the work, so they are counted in the same query. */
  isSearch?: boolean;
  /** A condition that the first `count` rows all meet, and few others. It spares sorting the rest. */
  holdsForFirst?: (count: number) => Expression<SqlBool>;
}

/** One page of a sorted query, with the count of all its rows. */
export async function readList<Tables, Table extends keyof Tables, Item>(
  query: SelectQueryBuilder<Tables, Table, Item>,
  page: ListPage,
): Promise<List<Item>> {
  const direction = page.direction === 'DESC' ? sql`desc nulls last` : sql`asc`;
  const [offset, limit] = [page.offset ?? 0, page.limit ?? defaultLimit];
  const paged = (
    page.holdsForFirst && !page.isSearch ? query.where(page.holdsForFirst(offset + limit)) : query
  )
    .orderBy(sql.join(page.order.map((key) => sql`${key} ${direction}`)))
    .offset(offset)
    .limit(limit);
  const count = async (): Promise<number> => {
    const counting = query.clearSelect().select(sql`count(*)`.as('count'));
    return (await counting.$castTo<{ count: number }>().executeTakeFirstOrThrow()).count;
  };

  if (page.isSearch) {
    const counted = paged.select(sql`count(*) over ()`.as('totalCount'));
    const items = await counted.$castTo<Item & { totalCount: number }>().execute();
    const isBeyondRows = offset > 0 || limit === 0;
    return { items, totalCount: items[0]?.totalCount ?? (isBeyondRows ? await count() : 0) };
  }
  const [items, totalCount] = await Promise.all([paged.execute(), count()]);
  return { items: items as Item[], totalCount };
}

/** The condition for a selection of rows that have a uuid in `idColumn`. */
export function isSelected<Filter>(
  idColumn: string,
  { ids, filter, exceptIds }: Selection<Filter>,
  matches: (filter: Filter) => Expression<SqlBool>,
): Expression<SqlBool> {
  const listed = (list: readonly string[]): Expression<SqlBool> =>
    isAnyOf(idColumn, list.filter(isUuid));
  if (ids && !filter) return listed(ids);
  if (filter && !ids) return sql<SqlBool>`${matches(filter)} and not ${listed(exceptIds ?? [])}`;
  throw new WaystationError('INVALID_INPUT', 'A selection has either ids or a filter.');
}
