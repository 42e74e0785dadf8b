import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import type { EntityType } from './definitions';

/** By locale, then by field: the approved text, or null while it is being worked on. */
export type TranslatedFields = Record<string, Record<string, string | null>>;

/** By entity id. Far lighter than opening the entities, for a type that publishes thousands at once. */
export async function loadTranslatedFields(
  db: Database,
  { serviceId, entityType }: EntityType,
  entityIds: readonly string[],
): Promise<Map<string, TranslatedFields>> {
  const { rows } = await sql<{ fields: [string, string, string, string | null][] | null }>`
    select json_agg(json_build_array(entity_id, locale, field_name, case when state = 'APPROVED' then value end)) as fields
    from translations
    join source_entities as source on source.id = source_id
    join entity_definitions as definition on definition.id = definition_id
    where service_id = ${serviceId} and entity_type = ${entityType} and entity_id = any(${entityIds})
      and state <> 'UNTRANSLATED'`.execute(db);

  const entities = new Map<string, TranslatedFields>();
  for (const [entityId, locale, fieldName, text] of rows[0]?.fields ?? []) {
    const locales = entities.get(entityId) ?? {};
    (locales[locale] ??= {})[fieldName] = text;
    entities.set(entityId, locales);
  }
  return entities;
}
