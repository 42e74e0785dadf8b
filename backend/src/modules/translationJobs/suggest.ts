import { defineQuery } from '../../platform/operations';
import { isHtml } from '../exchange/fieldUnits';
import { requireAccess } from '../identity/access/checkAccess';
import { openLocalization, requireField, type FieldKey } from '../localization/openLocalization';
import { allModules } from './translationModule';

export interface MachineSuggestion {
  moduleTitle: string;
  fieldValue: string;
}

/** For someone who may translate the field, since a service may charge for it. */
export const suggestTranslation = defineQuery({
  permission: 'localization.translate',
  async run(context, key: FieldKey): Promise<MachineSuggestion | undefined> {
    const module = allModules(context).find(({ suggest }) => suggest);
    if (!module) return undefined;
    const { entity, locale } = await openLocalization(context, key);
    await requireAccess(context, 'localization.translate', [{ id: entity.entityId, locale }]);
    const {
      definition,
      sourceValue,
      fieldValue: own,
      state,
    } = requireField({ entity, locale }, key.fieldName);
    const text = sourceValue ?? (state === 'UNTRANSLATED' ? own : null);
    const { sourceLocale } = entity;
    const fieldValue =
      text &&
      (await module.suggest?.(context, { text, isHtml: isHtml(definition), sourceLocale, locale }));
    return fieldValue ? { moduleTitle: module.title, fieldValue } : undefined;
  },
});
