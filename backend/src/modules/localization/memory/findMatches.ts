import {
  comparableText,
  fromMemoryText,
  leastMatchScore,
  matchScore,
  similarityKeys,
  toMemoryText,
} from '@waystation/translation';
import { sql, type SqlBool } from 'kysely';
import { contentHash } from '../../../platform/contentHash';
import type { Context } from '../../../platform/context';
import { isAnyOf } from '../../../platform/database/expressions';
import { defineQuery } from '../../../platform/operations';
import { openLocalization, requireField, type FieldKey } from '../openLocalization';
import { identityOf } from './learn';
import { maxMemoryTextLength } from './storePairs';
import { visibleEntries, type MemoryEntry } from './visibleEntries';

export interface LocalePair {
  sourceLocale: string;
  locale: string;
}

export interface MemoryMatch extends MemoryEntry {
  score: number;
  /** The translation, in the form that the field takes. */
  fieldValue: string;
}

/** So many texts with a key in common are ranked in SQL, so many scored here, and so many shown. */
const [mostRanked, mostScored, mostShown] = [3000, 40, 5];

/** Each translation of some texts once: the one that is used most comes first, and then the newest. */
export async function readTranslations(
  context: Context,
  { sourceLocale, locale }: LocalePair,
  hashes: readonly string[],
  /** Leaves out what one field itself has taught about one of them. */
  except?: { identity: string; hash: string },
): Promise<MemoryEntry[]> {
  const entries = await visibleEntries(context)
    .select(sql<number>`count(*) over (partition by text.id, entry.html)`.as('uses'))
    .distinctOn(['text.id', 'entry.html'])
    .where('text.locale', '=', sourceLocale)
    .where('entry.locale', '=', locale)
    .where(isAnyOf('text.hash', hashes))
    .where(
      sql<SqlBool>`(entry.identity, text.hash) <> (${except?.identity ?? ''}, ${except?.hash ?? ''})`,
    )
    .orderBy('text.id')
    .orderBy('entry.html')
    .orderBy('entry.updatedAt', 'desc')
    .execute();
  return entries.sort((one, other) => other.uses - one.uses || +other.updatedAt - +one.updatedAt);
}

async function similarHashes({ db }: Context, pair: LocalePair, html: string): Promise<string[]> {
  const keys = similarityKeys(html);
  const [{ length }, share] = [comparableText(html), leastMatchScore / 100];
  const inCommon = keys.map(
    (key, index) => sql`(similarity_keys[${sql.lit(index + 1)}] = ${key})::integer`,
  );
  // The planner takes an array with many keys to match most rows, and would read the whole table.
  const { rows } = await sql<{ hash: string }>`
    with sharing as materialized (
      select id, hash, locale, length, similarity_keys from memory_texts
      where similarity_keys && (select ${keys}::integer[])
    ), ranked as (
      select id, hash, ${sql.join(inCommon, sql` + `)} as in_common from sharing
      where locale = ${pair.sourceLocale} and length between ${Math.floor(length * share)} and ${Math.ceil(length / share)}
      limit ${mostRanked}
    )
    select hash from (table ranked order by in_common desc) as ranked
    where exists (select from memory_entries where text_id = ranked.id and locale = ${pair.locale} offset 0)
    order by in_common desc limit ${mostScored}`.execute(db);
  return rows.map(({ hash }) => hash);
}

/** The best translations of texts like a field's source. */
export const findMatches = defineQuery({
  permission: 'localization.read',
  async run(context, key: FieldKey): Promise<MemoryMatch[]> {
    const { entity, locale } = await openLocalization(context, key);
    const { definition, sourceValue } = requireField({ entity, locale }, key.fieldName);
    if (!sourceValue || sourceValue.length > maxMemoryTextLength) return [];
    const html = toMemoryText(definition, sourceValue);
    const pair = { sourceLocale: entity.sourceLocale, locale };
    const own = { identity: identityOf(entity, key.fieldName), hash: contentHash(html) };
    const hashes = [own.hash, ...(await similarHashes(context, pair, html))];
    return (await readTranslations(context, pair, hashes, own))
      .map((entry) => ({
        ...entry,
        score: matchScore(html, entry.source),
        fieldValue: fromMemoryText(definition, entry.target),
      }))
      .filter(({ score }) => score >= leastMatchScore)
      .sort((one, other) => other.score - one.score)
      .slice(0, mostShown);
  },
});
