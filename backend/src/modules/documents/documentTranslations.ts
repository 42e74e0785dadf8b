import type { DocumentTranslations } from '@waystation/content';
import { sql, type Expression, type RawBuilder } from 'kysely';
import { documentType } from './document';

/** For a query of `documents`. `text` picks what each translated field says, or null for nothing. */
function translationsAs(text: Expression<unknown>): RawBuilder<DocumentTranslations> {
  return sql`(
    select coalesce(jsonb_object_agg(locale, texts), '{}') from (
      select locale, jsonb_object_agg(field_name, picked) as texts from (
        select locale, field_name, ${text} as picked
        from entity_definitions as definition
        join source_entities as source on source.definition_id = definition.id
        join translations on source_id = source.id
        where service_id = ${documentType.serviceId} and entity_type = ${documentType.entityType}
          and source.entity_id = documents.id::text and value <> '' and source.texts ? field_name
      ) as fields where picked is not null group by locale
    ) as locales)`;
}

/** All that translators have written, reviewed or not. */
export const writtenTranslations = translationsAs(sql`value`);

/**
 * What publishing would put live. An approved translation counts only for the text that is published
 * with it, or it might give an earlier draft away. While one is outdated or under review, what is
 * live stays.
 */
export const readyTranslations = translationsAs(sql`case
  when state = 'APPROVED' and translated_from = source.texts ->> field_name then value
  else (
    select live.translations -> locale ->> field_name from live_documents as live
    where live.document_id = documents.id)
  end`);
