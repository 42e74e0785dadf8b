import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';
import type { Context } from '../../../platform/context';
import { isAnyOf } from '../../../platform/database/expressions';

interface Columns {
  /** For an id column that is `text`, and so may hold ids that are no uuids. */
  isText?: boolean;
  /** The column with the locale that is to change. */
  localeColumn?: string;
}

/** The items that inherit from `roots`, down to but without those that have rules of their own. */
function reachedFrom(roots: string[], ruled: string[], isText: boolean): RawBuilder<unknown> {
  return sql`(
    with recursive reached (id) as (
      select unnest(${roots}::uuid[])
      union
      select item_id from reached join item_parents on parent_id = reached.id
      where item_id <> all(${ruled}::uuid[])
    )
    select ${isText ? sql`id::text` : sql`id`} from reached)`;
}

/**
 * True for the rows that the caller has the permission on: `Rights.hasOn` in SQL. It is a constant
 * for someone whom no rule concerns. Otherwise it walks their rules' subtrees once for the query, so
 * `filterAccessible` is cheaper for a few known ids.
 *
 * @example query.where(isAccessible(context, 'pages.read', 'pages.id'))
 */
export function isAccessible(
  { actor }: Context,
  permission: string,
  idColumn: string,
  { isText = false, localeColumn }: Columns = {},
): Expression<SqlBool> {
  const { rights } = actor;
  if (!rights || !actor.can(permission)) return sql.lit(actor.can(permission));

  const { allowing, denying } = rights.ruledItems(permission);
  const isBelow = (roots: string[]): RawBuilder<SqlBool> =>
    sql`(${sql.ref(idColumn)} in ${reachedFrom(roots, [...allowing, ...denying], isText)}) is true`;
  const locales = rights.localesFor(permission);
  const conditions = [
    rights.hasByDefault(permission) ? sql.lit(true) : isBelow(allowing),
    ...(denying.length > 0 ? [sql`not (${isBelow(denying)})`] : []),
    ...(locales && localeColumn ? [isAnyOf(localeColumn, locales)] : []),
  ];
  return sql<SqlBool>`(${sql.join(conditions, sql` and `)})`;
}
