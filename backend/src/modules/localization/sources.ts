import { countWords, textOf, type FieldDefinitions } from '@waystation/translation';
import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { insertRows } from '../../platform/database/insertRows';
import type { Definition } from './definitions';
import { withTranslations, type Entity } from './entity';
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

/** By their entities' ids. */
type LockedSources = ReadonlyMap<string, { id: number; sourceLocale: string }>;

export interface Storing {
  /** From `lockSources`, for a caller that has locked them all. */
  locked?: LockedSources;
  /** For a caller that vouches for what a detached locale says now. */
  arrivesApproved?: (entityId: string, locale: string) => boolean;
}

/** Locks entities until the transaction ends. An unknown one gets a tombstone, so that there is a row to lock. */
export async function lockSources(
  db: Database,
  definition: Definition,
  entityIds: readonly string[],
): Promise<LockedSources> {
  const { rows } = await sql<{ id: number; entityId: string; sourceLocale: string }>`
    insert into source_entities (definition_id, entity_id, source_locale)
    select ${definition.id}, entity_id, (select tag from locales where is_default)
    from unnest(${[...new Set(entityIds)]}::text[]) as entity_id order by entity_id
    on conflict (definition_id, entity_id) do update set is_deleted = source_entities.is_deleted
    returning id, entity_id, source_locale`.execute(db);
  return new Map(rows.map((row) => [row.entityId, row]));
}

/** What the owner has rewritten in a detached locale needs review, like any other new text. */
function detachedChanges(
  entity: Entity,
  { locale, texts, updatedBy }: DetachedSource,
  isApproved = false,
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
      state: isApproved ? 'APPROVED' : 'REVIEW_PENDING',
      translatedFrom: entity.stamp,
      note: null,
      origin: null,
      updatedBy,
    }));
}

function filledTexts({ fields }: Definition, source: Source): string[] {
  const texts = new Map(Object.entries(source.texts));
  return (source.fields ?? fields).flatMap((field) => {
    const text = texts.get(field.fieldName);
    return text ? textOf(field, text) : [];
  });
}

/** Stores a batch of entities, and gives them as they then are. Their translations are kept, whatever changed. */
export async function storeSources(
  db: Database,
  definition: Definition,
  sources: readonly Source[],
  { locked, arrivesApproved }: Storing = {},
): Promise<Entity[]> {
  if (sources.length === 0) return [];
  const byId = new Map(sources.map((source) => [source.entityId, source]));
  locked ??= await lockSources(db, definition, [...byId.keys()]);
  const known = [...locked].flatMap(([entityId, { id, sourceLocale }]) => {
    const source = byId.get(entityId);
    if (!source) return [];
    const { title, texts, detached = [] } = source;
    const row = {
      entityId,
      title,
      texts,
      imageId: source.imageId ?? null,
      sourceLocale: source.sourceLocale ?? sourceLocale,
      stamp: source.stamp ?? '',
      ownFields: source.fields ?? null,
      detachedFields: Object.fromEntries(detached.map(({ locale, fields }) => [locale, fields])),
    };
    return { id, source, row };
  });
  const entities = await withTranslations(
    db,
    definition,
    known.map(({ id, row }) => ({ ...row, id })),
  );

  const rows = known.map(({ source, row }) => {
    const words = filledTexts(definition, source);
    return {
      ...row,
      definitionId: definition.id,
      isDeleted: false,
      fieldCount: words.length,
      wordCount: countWords(words.join('\n')),
      liveLocales: source.liveLocales ? [...source.liveLocales] : null,
      updatedAt: new Date(),
    };
  });
  await insertRows(db, 'sourceEntities', rows, { replacing: ['definitionId', 'entityId'] });
  const changes = entities.flatMap((entity) =>
    (byId.get(entity.entityId)?.detached ?? []).flatMap((detached) =>
      detachedChanges(entity, detached, arrivesApproved?.(entity.entityId, detached.locale)),
    ),
  );
  await storeTranslations(db, entities, changes);
  return entities;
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
