import type { Field } from '@waystation/content';
import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';
import { containsWords, jsonb } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';

/** All of the conditions that are given have to hold. */
export interface FieldFilter {
  key: string;
  /** The value itself, or one item of a list. */
  is?: unknown;
  /** Words of any text in the value. */
  contains?: string | null;
  /** Inclusive bounds, for a number or an instant. */
  from?: unknown;
  to?: unknown;
  isSet?: boolean | null;
}

const maxFilters = 20;

function bound({ key, type }: Field, given: unknown): RawBuilder<unknown> {
  const instant = type === 'dateTime' && typeof given === 'string' && new Date(given).toJSON();
  if (instant) return jsonb(instant);
  if (type === 'number' && Number.isFinite(given)) return jsonb(given);
  throw invalidField(
    'fields',
    `${JSON.stringify(given)} is no bound for the field ${quoted(key)}.`,
  );
}

function conditionsOf(
  values: Expression<unknown>,
  field: Field,
  { is, contains, from, to, isSet }: FieldFilter,
): Expression<SqlBool>[] {
  const value = sql`(${values} -> ${field.key}::text)`;
  const conditions: Expression<SqlBool>[] = [];
  if (is === false) conditions.push(sql`${value} is distinct from 'true'`);
  else if (is != null) conditions.push(sql`${value} @> ${jsonb(is)}`);
  if (from != null) conditions.push(sql`${value} >= ${bound(field, from)}`);
  if (to != null) conditions.push(sql`${value} <= ${bound(field, to)}`);
  if (isSet != null) conditions.push(sql`(${value} is not null) = ${isSet}`);
  if (contains) {
    const markup = field.type === 'richText' ? '<[^>]*>' : '^$';
    conditions.push(sql`exists (
      select from (
        select regexp_replace(string_agg(piece #>> '{}', ' '), ${markup}, ' ', 'g') as words
        from jsonb_path_query(${value}, 'strict $.** ? (@.type() == "string")') as piece
      ) as texts where ${containsWords(['words'], contains)})`);
  }
  return conditions;
}

/** The condition for an Explorer's field filters. `values` is the JSON object that holds them. */
export function matchesFields(
  values: Expression<unknown>,
  columns: readonly Field[],
  filters: readonly FieldFilter[],
): Expression<SqlBool> {
  if (filters.length > maxFilters)
    throw invalidField('fields', `A list can filter on ${maxFilters} fields at most.`);
  const conditions = filters.flatMap((filter) => {
    const field = columns.find(({ key }) => key === filter.key);
    if (!field) throw invalidField('fields', `There is no column ${quoted(filter.key)}.`);
    return conditionsOf(values, field, filter);
  });
  return sql<SqlBool>`(${sql.join([sql.lit(true), ...conditions], sql` and `)})`;
}

/** True where `column` holds this type, or one that inherits from it. */
export function isOfType(column: string, key: string): Expression<SqlBool> {
  return sql<SqlBool>`${sql.ref(column)} in (
    with recursive family (key) as (
      select ${key}::text
      union select content_types.key from content_types join family on parent = family.key
    ) table family)`;
}
