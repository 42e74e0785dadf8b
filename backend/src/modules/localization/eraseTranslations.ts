import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { isAnyOf, jsonb } from '../../platform/database/expressions';
import { findDefinition, ownServiceId } from './definitions';

const tablesOfEntities = [
  'translations',
  'formerTranslations',
  'translationComments',
  'translationAssignments',
  'translationProgress',
  'searchableTexts',
] as const;

/**
 * For entities that will never come back. It empties their tombstones, and takes out of the memory
 * what was learned from them.
 *
 * @example erase: (context, ids) => eraseTranslations(context, 'term', ids)
 */
export async function eraseTranslations(
  { db }: Context,
  entityType: string,
  entityIds: readonly string[],
): Promise<void> {
  const definition = await findDefinition(db, { serviceId: ownServiceId, entityType });
  if (!definition) return;
  const sources = await db
    .updateTable('sourceEntities')
    .set({
      isDeleted: true,
      title: '',
      texts: jsonb({}),
      ownFields: null,
      detachedFields: jsonb({}),
    })
    .where('definitionId', '=', definition.id)
    .where(isAnyOf('entityId', entityIds))
    .returning('id')
    .execute();
  const isOfThem = sql<boolean>`source_id = any(${sources.map(({ id }) => id)})`;
  for (const table of tablesOfEntities) await db.deleteFrom(table).where(isOfThem).execute();

  const pairs = await db.deleteFrom('memoryEntries').where(isOfThem).returning('textId').execute();
  await sql`
    delete from memory_texts where id = any(${pairs.map(({ textId }) => textId)})
      and not exists (select from memory_entries where text_id = memory_texts.id)`.execute(db);
}
