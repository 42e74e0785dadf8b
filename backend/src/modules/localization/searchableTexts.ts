import { foldText, textOf } from '@waystation/translation';
import { sql, type Expression, type SqlBool } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { hasLowerWords, jsonb } from '../../platform/database/expressions';
import { sendAhead } from '../../platform/database/sendAhead';
import { queueJob, type Job } from '../../platform/jobs';
import { localizedFields, type Entity } from './entity';

const batchSize = 500;
const task = 'localization.index-texts';

function textsIn(entity: Entity, locale: string): string[] {
  return localizedFields(entity, locale).map(({ definition, fieldValue }) =>
    textOf(definition, fieldValue ?? ''),
  );
}

/** The caller has locked the entities. */
export async function storeSearchableTexts(
  db: Database,
  entities: readonly Entity[],
): Promise<void> {
  const rows = entities.flatMap((entity) => {
    const { sourceId: id, title, sourceLocale, translations } = entity;
    const row = (locale: string, texts: string[]): object => ({
      id,
      locale,
      text: foldText(texts.join(' ')),
    });
    return [
      row('', [title, ...textsIn(entity, sourceLocale)]),
      ...[...translations.keys()].map((locale) => row(locale, textsIn(entity, locale))),
    ];
  });
  if (rows.length === 0) return;
  const upsert = sql`
    insert into searchable_texts (source_id, locale, text)
    select * from jsonb_to_recordset(${jsonb(rows)}) as given (id bigint, locale text, text text)
    on conflict (source_id, locale) do update set text = excluded.text, is_indexed = false
    where searchable_texts.text <> excluded.text`;
  await sendAhead(db, upsert.compile(db));
  // A few can wait for the schedule, since searching reads them quickly enough as they are.
  if (entities.length > 50) await sendAhead(db, sql`select wake_job(${task})`.compile(db));
}

/** True for a row of `localizationRows` whose source has all the words, or whose translation has. */
export function hasText(search: string): Expression<SqlBool> {
  const hasWords = hasLowerWords('text', foldText(search));
  return sql`(source.id, locales.tag) in (
    select source_id, tag from (
      select source_id, locale from searchable_texts where is_indexed and ${hasWords}
      union all
      select source_id, locale from searchable_texts where not is_indexed and ${hasWords}) as found
    join locales on found.locale in (tag, ''))`;
}

export const indexTexts: Job = {
  schedule: '*/5 * * * *',
  isWakeable: true,
  async run({ db }) {
    const { numAffectedRows } = await sql`
      update searchable_texts set is_indexed = true where (source_id, locale) in (
        select source_id, locale from searchable_texts where not is_indexed
        limit ${batchSize} for no key update skip locked)`.execute(db);
    // A job for each batch lets other work, and a shutdown, come in between.
    if (Number(numAffectedRows) === batchSize) await queueJob(db, task, { key: task });
  },
};
