import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { jsonb } from '../../platform/database/expressions';
import type { StoredEntry } from '../identity/auditLog/readAuditLog';

/** The titles of entities that only the localization service knows, such as another service's. */
export async function nameAuditSubjects(
  { db }: Context,
  entries: readonly StoredEntry[],
): Promise<Map<number, string>> {
  const keys = entries
    .filter(({ details }) => details.entityType)
    .map(({ id, subjectId, details }) => [id, details.serviceId, details.entityType, subjectId]);
  if (keys.length === 0) return new Map();
  const { rows } = await sql<{ id: number; title: string }>`
    select (key ->> 0)::bigint as id, source.title
    from jsonb_array_elements(${jsonb(keys)}) as key
    join entity_definitions as definition on service_id = key ->> 1 and entity_type = key ->> 2
    join source_entities as source on definition_id = definition.id and entity_id = key ->> 3
    where source.title <> ''`.execute(db);
  return new Map(rows.map(({ id, title }) => [id, title]));
}
