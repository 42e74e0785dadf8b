import { textOf } from '@waystation/translation';
import { array, object, string } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { invalidField, WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { hasAccess, requireAccess } from '../identity/access/checkAccess';
import type { EntityKey, EntityType } from './definitions';
import { localizedFields, type Entity } from './entity';
import { judgeEdit, type FieldEdit } from './judgeEdit';
import { knownTag, loadLocales } from './locales';
import { queueLearning } from './memory/learn';
import { entityNotFound, openEntities } from './openEntities';
import { readerFor } from './readers';
import { storeTranslations, type TranslationChange } from './storeTranslations';

export const maxTextLength = 1_000_000;

export interface Localization {
  entity: Entity;
  locale: string;
  edits: readonly FieldEdit[];
}

function changesOf(context: Context, { entity, locale, edits }: Localization): TranslationChange[] {
  if (locale === entity.sourceLocale) {
    throw invalidField(
      'languageTag',
      `${locale} is the source locale of ${quoted(entity.title)}, and is not translated.`,
    );
  }
  const open = new Map(
    localizedFields(entity, locale).map((field) => [field.definition.fieldName, field]),
  );
  const known = new Set(open.keys());
  return edits.flatMap((edit) => {
    const { fieldName } = edit;
    const field = open.get(fieldName);
    if (!field || !open.delete(fieldName)) {
      const problem = known.has(fieldName) ? 'is given twice' : `is not in ${quoted(entity.title)}`;
      throw invalidField(fieldName, `The field ${quoted(fieldName)} ${problem}.`);
    }
    const outcome = judgeEdit(context, field, edit);
    return outcome ? { ...outcome, entity, locale, fieldName, updatedBy: context.actor.name } : [];
  });
}

/** The owner keeps a detached locale's text. It gets the new text first, and may tidy it. */
async function handToOwner(
  context: Context,
  { entity, locale }: Localization,
  changes: TranslationChange[],
): Promise<void> {
  const fields = entity.detachedFields.get(locale);
  const rewritten = changes.filter(
    ({ fieldName, value }) => entity.translations.get(locale)?.get(fieldName)?.value !== value,
  );
  if (!fields || rewritten.length === 0) return;
  for (const { fieldName, value } of rewritten) {
    const field = fields.find((field) => field.fieldName === fieldName);
    if (field && textOf(field, value).trim() === '' && !value.includes('<img')) {
      throw invalidField(
        fieldName,
        `This locale has a structure of its own. Remove ${quoted(field.title)} in its editor.`,
      );
    }
  }
  const texts = Object.fromEntries(rewritten.map(({ fieldName, value }) => [fieldName, value]));
  const reader = readerFor(context.plugins, entity.definition);
  await reader?.writeDetached?.(context, { entityId: entity.entityId, locale, texts });
  const [source] = (await reader?.read(context.db, [entity.entityId])) ?? [];
  const tidied = source?.detached?.find((detached) => detached.locale === locale)?.texts;
  for (const change of rewritten) change.value = tidied?.[change.fieldName] ?? change.value;
}

async function requireRights(
  context: Context,
  changed: readonly [Localization, TranslationChange[]][],
): Promise<void> {
  const items = changed.map(([{ entity, locale }, changes]) => ({
    id: entity.entityId,
    locale,
    isReview: changes.some(({ state }) => state === 'APPROVED' || state === 'REJECTED'),
  }));
  for (const [isReview, own] of groupBy(items, (item) => item.isReview))
    await requireAccess(context, isReview ? 'localization.approve' : 'localization.translate', own);
}

/** Applies edits to locked entities. An error names its entity as `entityId`. */
export async function applyLocalizations(
  context: Context,
  localizations: readonly Localization[],
): Promise<void> {
  const changed: [Localization, TranslationChange[]][] = [];
  for (const localization of localizations) {
    try {
      const changes = changesOf(context, localization);
      await handToOwner(context, localization, changes);
      if (changes.length > 0) changed.push([localization, changes]);
    } catch (error) {
      if (!(error instanceof WaystationError)) throw error;
      throw new WaystationError(error.code, error.message, {
        ...error.details,
        entityId: localization.entity.entityId,
      });
    }
  }
  await requireRights(context, changed);
  const localized = changed.map(([{ entity, locale }, changes]) => ({
    entity,
    locale,
    isRewritten: changes.some(
      ({ fieldName, value }) => value !== entity.translations.get(locale)?.get(fieldName)?.value,
    ),
  }));
  const entities = new Set(changed.map(([{ entity }]) => entity));
  const allChanges = changed.flatMap(([, changes]) => changes);
  await queueLearning(context.db, allChanges);
  await storeTranslations(context.db, [...entities], allChanges);
  for (const [definition, own] of groupBy(localized, ({ entity }) => entity.definition))
    await readerFor(context.plugins, definition)?.onLocalized?.(context, own);
  await audit(
    context,
    changed.map(([{ entity, locale }, changes]) => ({
      action: 'localization.localize',
      subjectId: entity.entityId,
      details: {
        ...typeOf(entity),
        locale,
        states: Object.fromEntries(changes.map(({ fieldName, state }) => [fieldName, state])),
      },
    })),
  );
}

function typeOf({ definition: { serviceId, entityType } }: Entity): EntityType {
  return { serviceId, entityType };
}

export interface LocalizeInput extends EntityKey {
  localizations: readonly { languageTag: string; fields: readonly FieldEdit[] }[];
}

const editSchema = object({
  fieldValue: string().max(maxTextLength, 'A translation can have at most 1,000,000 characters.'),
  note: string().max(2000, 'A note can have at most 2,000 characters.').nullable(),
});

/** Writes, approves or rejects translations, all or none. Returns the entity as it then is. */
export const localizeEntity = defineOperation({
  permission: 'localization.translate',
  schema: object({ localizations: array(object({ fields: array(editSchema) })) }),
  async run(context, { localizations, ...key }: LocalizeInput): Promise<Entity> {
    const entity = (await openEntities(context, key, [key.entityId], { lock: true })).get(
      key.entityId,
    );
    if (!entity || !(await hasAccess(context, 'localization.read', { id: key.entityId })))
      throw entityNotFound(key);
    const locales = await loadLocales(context.db);
    for (const { languageTag, fields } of localizations) {
      const locale = knownTag(locales, languageTag, 'languageTag');
      await applyLocalizations(context, [{ entity, locale, edits: fields }]);
    }
    return entity;
  },
});
