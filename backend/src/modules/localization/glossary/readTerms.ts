import type { GlossaryTerm } from '@waystation/translation';
import { sql, type Expression, type RawBuilder, type Selectable, type SqlBool } from 'kysely';
import type { Database, Tables } from '../../../platform/database/connect';
import { containsWords } from '../../../platform/database/expressions';
import { listSchema, readList, type List, type ListInput } from '../../../platform/lists';
import { defineQuery } from '../../../platform/operations';
import { requireTag } from '../locales';
import type { LocalePair } from '../memory/findMatches';

export type Term = Selectable<Tables['glossaryTerms']>;

export interface TermFilter {
  search?: string | null;
  locale?: string | null;
  isTranslatable?: boolean | null;
}

export const termSortKeys = { TEXT: sql`lower(text)`, UPDATED_AT: sql`updated_at` };

export function matchesTermFilter({
  search,
  locale,
  isTranslatable,
}: TermFilter): Expression<SqlBool> {
  const conditions = [
    sql`exists (
      select from (select string_agg(value, ' ') as wordings from jsonb_each_text(translations)) as given
      where ${containsWords(['text', 'description', 'wordings'], search ?? '')})`,
    ...(locale ? [sql`locale = ${requireTag(locale, 'locale')}`] : []),
    ...(isTranslatable == null ? [] : [sql`is_translatable = ${isTranslatable}`]),
  ];
  return sql<SqlBool>`(${sql.join(conditions, sql` and `)})`;
}

export const listTerms = defineQuery({
  permission: 'localization.read',
  schema: listSchema,
  run: (
    { db },
    { filter, sort, ...page }: ListInput<TermFilter, keyof typeof termSortKeys>,
  ): Promise<List<Term>> =>
    readList(
      db
        .selectFrom('glossaryTerms')
        .selectAll()
        .where(matchesTermFilter(filter ?? {})),
      {
        ...page,
        order: [termSortKeys[sort?.by ?? 'TEXT'], sql`id`],
        direction: sort?.direction ?? 'ASC',
      },
    ),
});

/**
 * The terms for one pair of locales. A term also works backwards, and from one of its translations to
 * another. A name that is not translated counts in every source locale, and `fr` serves `fr-CA`.
 */
export function loadGlossary(
  db: Database,
  { sourceLocale, locale }: LocalePair,
): Promise<GlossaryTerm[]> {
  const wordingIn = (tag: string): RawBuilder<string | null> => {
    const wordings = sql`(translations || jsonb_build_object(locale, text))`;
    return sql`coalesce(${wordings} ->> ${tag}, ${wordings} ->> ${new Intl.Locale(tag).language})`;
  };
  const text = sql<string>`case when is_translatable then ${wordingIn(sourceLocale)} else text end`;
  return db
    .selectFrom('glossaryTerms')
    .select(['id', 'description', 'isCaseSensitive', 'isTranslatable', text.as('text')])
    .select(
      sql<string | null>`case when is_translatable then ${wordingIn(locale)} end`.as('translation'),
    )
    .where(text, 'is not', null)
    .orderBy('id')
    .execute();
}

export const readGlossary = defineQuery({
  permission: 'localization.read',
  run: ({ db }, { sourceLocale, locale }: LocalePair) =>
    loadGlossary(db, {
      sourceLocale: requireTag(sourceLocale, 'sourceLocale'),
      locale: requireTag(locale, 'locale'),
    }),
});
