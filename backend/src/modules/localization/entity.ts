import type { FieldDefinition, FieldDefinitions } from '@waystation/translation';
import type { Selectable } from 'kysely';
import type { Database, Tables } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import type { FieldState } from '../../platform/database/tables.generated';
import type { Definition } from './definitions';

export type { FieldState };
export type Translation = Selectable<Tables['translations']>;

export const fieldStates = ['UNTRANSLATED', 'REVIEW_PENDING', 'APPROVED', 'REJECTED'] as const;

/** A source entity with everything that has been translated of it. */
export interface Entity {
  sourceId: number;
  definition: Definition;
  entityId: string;
  title: string;
  imageId: string | null;
  sourceLocale: string;
  fields: FieldDefinitions;
  texts: ReadonlyMap<string, string>;
  detachedFields: ReadonlyMap<string, FieldDefinitions>;
  stamp: string;
  /** By locale, then by field. Fields that the entity has dropped are still here. */
  translations: Map<string, Map<string, Translation>>;
}

export interface EntityLocalization {
  entity: Entity;
  locale: string;
}

/** One field in one locale, as a translator sees it. */
export interface LocalizedField {
  definition: FieldDefinition;
  /** Null in a detached locale, whose fields have no counterpart in the source. */
  sourceValue: string | null;
  /** What a translation written now would be made from. */
  basis: string;
  fieldValue: string | null;
  state: FieldState;
  outdated: boolean;
  translation?: Translation;
}

export function rememberTranslation(entity: Entity, translation: Translation): void {
  const ofLocale = entity.translations.get(translation.locale) ?? new Map<string, Translation>();
  entity.translations.set(translation.locale, ofLocale.set(translation.fieldName, translation));
}

/** Leaves out what is unknown or deleted. */
export async function loadEntities(
  db: Database,
  definition: Definition,
  entityIds: readonly string[],
): Promise<Entity[]> {
  const rows = await db
    .selectFrom('sourceEntities')
    .select([
      'id',
      'entityId',
      'title',
      'imageId',
      'sourceLocale',
      'stamp',
      'texts',
      'ownFields',
      'detachedFields',
    ])
    .where('definitionId', '=', definition.id)
    .where(isAnyOf('entityId', entityIds))
    .where('isDeleted', '=', false)
    .execute();
  return withTranslations(db, definition, rows);
}

type SourceRow = Pick<
  Selectable<Tables['sourceEntities']>,
  | 'id'
  | 'entityId'
  | 'title'
  | 'imageId'
  | 'sourceLocale'
  | 'stamp'
  | 'texts'
  | 'ownFields'
  | 'detachedFields'
>;

export async function withTranslations(
  db: Database,
  definition: Definition,
  rows: readonly SourceRow[],
): Promise<Entity[]> {
  const entities = new Map<number, Entity>(
    rows.map(({ id, texts, ownFields, detachedFields, ...row }) => [
      id,
      {
        ...row,
        sourceId: id,
        definition,
        fields: ownFields ?? definition.fields,
        texts: new Map(Object.entries(texts)),
        detachedFields: new Map(Object.entries(detachedFields)),
        translations: new Map(),
      },
    ]),
  );
  const translations = await db
    .selectFrom('translations')
    .selectAll()
    .where(isAnyOf('sourceId', [...entities.keys()]))
    .execute();
  for (const translation of translations) {
    const entity = entities.get(translation.sourceId);
    if (entity) rememberTranslation(entity, translation);
  }
  return [...entities.values()];
}

export function localizedFields(entity: Entity, locale: string): LocalizedField[] {
  const detached = entity.detachedFields.get(locale);
  return (detached ?? entity.fields).map((definition) => {
    const sourceValue = detached ? null : (entity.texts.get(definition.fieldName) ?? null);
    const basis = detached ? entity.stamp : (sourceValue ?? '');
    if (locale === entity.sourceLocale)
      return {
        definition,
        sourceValue,
        basis,
        fieldValue: sourceValue,
        state: 'APPROVED',
        outdated: false,
      };

    const translation = entity.translations.get(locale)?.get(definition.fieldName);
    const fieldValue = translation?.value || null;
    const outdated = fieldValue !== null && translation?.translatedFrom !== basis;
    const state = translation?.state ?? 'UNTRANSLATED';
    return { definition, sourceValue, basis, fieldValue, outdated, state, translation };
  });
}
