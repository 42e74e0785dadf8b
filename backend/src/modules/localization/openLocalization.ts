import type { Context } from '../../platform/context';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { hasAccess, requireAccess } from '../identity/access/checkAccess';
import type { StationLink } from '../notices/stationLink';
import type { EntityKey } from './definitions';
import { localizedFields, type EntityLocalization, type LocalizedField } from './entity';
import { knownTag, loadLocales } from './locales';
import { entityNotFound, openEntities } from './openEntities';

/** One entity in one locale, as the API names it. */
export interface LocalizationKey {
  input: EntityKey;
  locale: string;
}

export interface FieldKey extends LocalizationKey {
  fieldName: string;
}

/** For someone who may see it. `toWrite` locks it, and asks for the right to translate it too. */
export async function openLocalization(
  context: Context,
  { input, locale: tag }: LocalizationKey,
  { toWrite = false } = {},
): Promise<EntityLocalization> {
  const id = input.entityId;
  const entity = (await openEntities(context, input, [id], { lock: toWrite })).get(id);
  if (!entity || !(await hasAccess(context, 'localization.read', { id })))
    throw entityNotFound(input);
  const locale = knownTag(await loadLocales(context.db), tag);
  if (toWrite) await requireAccess(context, 'localization.translate', [{ id, locale }]);
  return { entity, locale };
}

export function requireField({ entity, locale }: EntityLocalization, name: string): LocalizedField {
  const field = localizedFields(entity, locale).find((one) => one.definition.fieldName === name);
  if (field) return field;
  throw invalidField('fieldName', `The field ${quoted(name)} is not in ${quoted(entity.title)}.`);
}

/** Localization Details, with the focus in a field if one is named. */
export function linkToDetails(
  { serviceId, entityType, entityId, locale }: EntityKey & { locale: string },
  fieldName?: string,
): StationLink {
  const segments = { serviceId, entityType, entityId, locale, ...(fieldName && { fieldName }) };
  return { station: 'localization-details', segments };
}
