import { countWords, textOf, type FieldDefinitions } from '@waystation/translation';
import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { insertRows } from '../../platform/database/insertRows';
import type { Definition } from './definitions';
import { loadEntities, type Entity } from './entity';
import { storeTranslations, type TranslationChange } from './storeTranslations';

/** A locale whose text has a structure of its own. The entity's owner keeps that text. */
export interface DetachedSource {
  locale: string;
  fields: FieldDefinitions;
  texts: Readonly<Record<string, string>>;
  updatedBy: string;
}

/** An entity as its owner has it now. */
export interface Source {
  entityId: string;
  title: string;
  imageId?: string | null;
  /** Left out, it is the locale that was the default when the entity was first seen. */
  sourceLocale?: string;
  texts: Readonly<Record<string, string>>;
  /** For a type whose fields differ from one entity to the next. */
  fields?: FieldDefinitions;
  detached?: readonly DetachedSource[];
  /** When this changes, every detached locale becomes outdated. */
  stamp?: string;
  /** For a type that is published by locale: those that visitors get now. */
  liveLocales?: readonly string[];
}

/** Entities are stored and loaded this many at a time. */
export const entityBatchSize = 250;

/**
 * Locks entities until the transaction ends. An unknown one gets a tombstone, so that there is a
 * row to lock. Returns the source locale of each.
 */
export async function lockSources(
  db: Database,
  definition: Definition,
  entityIds: readonly string[],
): Promise<Map<string, string>> {
  const { rows } = await sql<{ entityId: string; sourceLocale: string }>`
    insert into source_entities (definition_id, entity_id, source_locale)
    select ${definition.id}, entity_id, (select tag from locales where is_default)
    from unnest(${[...new Set(entityIds)]}::text[]) as entity_id order by entity_id
    on conflict (definition_id, entity_id) do update set is_deleted = source_entities.is_deleted
    returning entity_id, source_locale`.execute(db);
  return new Map(rows.map((row) => [row.entityId, row.sourceLocale]));
}

/** What the owner has rewritten in a detached locale needs review, like any other new text. */
function detachedChanges(
  entity: Entity,
  { locale, texts, updatedBy }: DetachedSource,
): TranslationChange[] {
  return Object.entries(texts)
    .filter(
      ([fieldName, value]) => entity.translations.get(locale)?.get(fieldName)?.value !== value,
    )
    .map(([fieldName, value]) => ({
      entity,
      locale,
      fieldName,
      value,
      state: 'REVIEW_PENDING',
      translatedFrom: entity.stamp,
      note: null,
      origin: null,
      updatedBy,
    }));
}

/** Stores a batch of entities. Their translations are kept, whatever changed. */
export async function storeSources(
  db: Database,
  definition: Definition,
  sources: readonly Source[],
): Promise<void> {
  if (sources.length === 0) return;
  const entityIds = sources.map(({ entityId }) => entityId);
  const firstLocales = await lockSources(db, definition, entityIds);
  const rows = sources.map(
    ({
      entityId,
      title,
      imageId,
      sourceLocale,
      texts,
      fields,
      detached = [],
      stamp = '',
      liveLocales,
    }) => {
      const textsByName = new Map(Object.entries(texts));
      const filled = (fields ?? definition.fields).filter(({ fieldName }) =>
        textsByName.get(fieldName),
      );
      const words = filled.map((field) => textOf(field, textsByName.get(field.fieldName) ?? ''));
      return {
        definitionId: definition.id,
        entityId,
        title,
        imageId: imageId ?? null,
        sourceLocale: sourceLocale ?? firstLocales.get(entityId) ?? '',
        stamp,
        texts: texts,
        ownFields: fields ?? null,
        detachedFields: Object.fromEntries(detached.map(({ locale, fields }) => [locale, fields])),
        isDeleted: false,
        fieldCount: filled.length,
        wordCount: countWords(words.join('\n')),
        liveLocales: liveLocales ? [...liveLocales] : null,
        searchText: [title, ...words].join('\n'),
        updatedAt: new Date(),
      };
    },
  );
  await insertRows(db, 'sourceEntities', rows, { replacing: ['definitionId', 'entityId'] });

  const entities = await loadEntities(db, definition, entityIds);
  const detachedOf = new Map(sources.map(({ entityId, detached }) => [entityId, detached]));
  const changes = entities.flatMap((entity) =>
    (detachedOf.get(entity.entityId) ?? []).flatMap((detached) =>
      detachedChanges(entity, detached),
    ),
  );
  await storeTranslations(db, entities, changes);
}

/** Leaves tombstones, so that an entity which comes back has its translations again. */
export async function deleteSources(
  db: Database,
  definition: Definition,
  entityIds: readonly string[],
): Promise<void> {
  if (entityIds.length === 0) return;
  await db
    .updateTable('sourceEntities')
    .set({ isDeleted: true, updatedAt: new Date() })
    .where('definitionId', '=', definition.id)
    .where(isAnyOf('entityId', entityIds))
    .execute();
}
