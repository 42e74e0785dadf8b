import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';

/** A value for a `jsonb` column. The driver would send a bare array as a PostgreSQL array. */
export function jsonb<Value>(value: Value): RawBuilder<Value> {
  return sql<Value>`${JSON.stringify(value)}::jsonb`;
}

/** Like `in`, but as one parameter, so that it takes any number of values, or none. */
export function isAnyOf(column: string, values: readonly unknown[]): RawBuilder<SqlBool> {
  return sql<SqlBool>`${sql.ref(column)} = any(${values})`;
}

/**
 * True where every word of `search` is somewhere in one of the columns, in any letter case.
 * `%` and `_` are plain characters.
 *
 * @example query.where(containsWords(['title', 'description'], 'oak stool'))
 */
export function containsWords(columns: readonly string[], search: string): Expression<SqlBool> {
  return forEachWord(search, (pattern) => {
    const matches = columns.map((column) => sql`${sql.ref(column)} ilike ${pattern}`);
    return sql`(${sql.join(matches, sql` or `)})`;
  });
}

/** The same for a column that is stored in lower case, which is several times faster to match. */
export function hasLowerWords(column: string, search: string): Expression<SqlBool> {
  return forEachWord(search, (pattern) => sql`${sql.ref(column)} like lower(${pattern})`);
}

function forEachWord(
  search: string,
  matches: (pattern: string) => Expression<unknown>,
): Expression<SqlBool> {
  const conditions = search
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => matches(`%${word.replace(/[\\%_]/g, '\\$&')}%`));
  return conditions.length > 0
    ? sql<SqlBool>`(${sql.join(conditions, sql` and `)})`
    : sql.lit(true);
}

/** Cuts rows into runs that stay within the 65,535 parameters of one statement. */
export function batches<Row>(rows: readonly Row[], size = 1000): Row[][] {
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, index) =>
    rows.slice(index * size, (index + 1) * size),
  );
}

/** PostgreSQL fails on a malformed uuid, where a caller expects "not found". */
export function isUuid(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);
}

/**
 * A `uuid[]` as text. A statement with a long array is planned for that array each time, which is a
 * waste where an index on the ids is always the best plan.
 */
export function idList(ids: readonly string[]): string {
  return `{${ids.filter(isUuid).join()}}`;
}

/** For `doUpdateSet`: takes these columns from the row that could not be inserted. */
export function fromExcluded<Column extends string>(
  columns: readonly Column[],
): Record<Column, RawBuilder<never>> {
  const updates = columns.map((column) => [column, sql.ref(`excluded.${column}`)]);
  return Object.fromEntries(updates);
}

/** The database's own name for what queries call `field`. */
export function columnName(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
