import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { ownServiceId } from './definitions';

/**
 * What visitors may read of a localizable type's entities: by id, each field's approved translation
 * in the first of `locales` that has one. Locales after an entity's source locale do not count.
 *
 * @example const title = (await approvedTexts(db, 'term', [id], ['de', 'en'])).get(id)?.title ?? term.title;
 */
export async function approvedTexts(
  db: Database,
  entityType: string,
  entityIds: readonly string[],
  locales: readonly string[],
): Promise<Map<string, Record<string, string>>> {
  const rank = (column: string): unknown =>
    sql`array_position(${locales}::text[], ${sql.ref(column)})`;
  const { rows } = await sql<{ entityId: string; fieldName: string; value: string }>`
    select distinct on (entity_id, field_name) entity_id, field_name, value
    from translations
    join source_entities as source on source.id = source_id
    join entity_definitions as definition on definition.id = definition_id
    where service_id = ${ownServiceId} and entity_type = ${entityType} and entity_id = any(${entityIds})
      and state = 'APPROVED' and ${rank('locale')} < coalesce(${rank('sourceLocale')}, ${locales.length + 1})
    order by entity_id, field_name, ${rank('locale')}`.execute(db);

  const texts = new Map<string, Record<string, string>>();
  for (const { entityId, fieldName, value } of rows)
    texts.set(entityId, { ...texts.get(entityId), [fieldName]: value });
  return texts;
}
