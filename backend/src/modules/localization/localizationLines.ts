import { canonicalLocale } from '@waystation/translation';
import { object, string } from 'yup';
import { defineBundleKind } from '../bundles/bundleKind';
import { atLine } from '../bundles/lineErrors';
import { localeTagSchema, recordOf } from '../bundles/lineSchemas';
import { ownServiceId } from './definitions';
import { localizeEntity } from './localize';

/** The review state that a bundle may give to the text that it brings. */
export const reviewProperties = {
  state: string().oneOf(['REVIEW_PENDING', 'APPROVED', 'REJECTED'] as const),
  note: string(),
};

/** Translations of any localizable entity. */
export const localizationLines = defineBundleKind({
  kind: 'localization',
  schema: object({
    serviceId: string(),
    entityType: string().defined(),
    entityId: string().defined(),
    locale: localeTagSchema.defined(),
    fields: recordOf(string().defined()),
    ...reviewProperties,
  }),
  identify: ({ serviceId = ownServiceId, entityType, entityId, locale }) =>
    [serviceId, entityType, entityId, canonicalLocale(locale)].join(' '),
  runsLast: true,
  async import(context, lines) {
    for (const line of lines) {
      const { serviceId = ownServiceId, entityType, entityId, locale, state, note } = line;
      const fields = Object.entries(line.fields ?? {}).map(([fieldName, fieldValue]) => ({
        fieldName,
        fieldValue,
        state,
        note,
      }));
      const localizations = [{ languageTag: locale, fields }];
      await atLine(line, () =>
        localizeEntity(context, { serviceId, entityType, entityId, localizations }),
      );
    }
  },
});
