import { brokenRules, type Severity } from '@waystation/translation';
import { contentHash } from '../../platform/contentHash';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { counted } from '../../platform/messages';
import { defineQuery } from '../../platform/operations';
import type { EntityKey } from './definitions';
import { localizedFields, type LocalizedField } from './entity';
import { loadLocales } from './locales';
import { entityNotFound, findEntity } from './openEntities';

export interface ValidationMessage {
  locale: string;
  fieldName: string;
  message: string;
  severity: Severity;
}

export interface Validation {
  validationHash: string | null;
  validationStatus: 'OK' | 'WARNINGS' | 'ERRORS';
  validationMessages: ValidationMessage[];
}

interface LocaleFields {
  locale: string;
  isSource: boolean;
  fields: LocalizedField[];
}

const unapproved = {
  REVIEW_PENDING: 'The translation is waiting for review.',
  REJECTED: 'The translation was rejected.',
};

function problemsOf({
  definition,
  state,
  fieldValue,
  outdated,
}: LocalizedField): Pick<ValidationMessage, 'message' | 'severity'>[] {
  const broken = brokenRules(definition, state === 'APPROVED' ? (fieldValue ?? '') : '');
  const problems = broken.map(({ message, severity }) => ({ message, severity }));
  if (state === 'APPROVED' && outdated) {
    problems.push({
      message: 'The source has changed since this was translated.',
      severity: 'WARNING',
    });
  }
  if (state === 'REVIEW_PENDING' || state === 'REJECTED')
    problems.push({ message: unapproved[state], severity: 'WARNING' });
  return problems;
}

/** The source locale comes first, then every other active one. */
async function readAllLocales(context: Context, key: EntityKey): Promise<LocaleFields[]> {
  const entity = await findEntity(context, key);
  if (!entity) throw entityNotFound(key);
  const active = (await loadLocales(context.db))
    .filter(({ isActive }) => isActive)
    .map(({ tag }) => tag);
  return [...new Set([entity.sourceLocale, ...active])].map((locale) => ({
    locale,
    isSource: locale === entity.sourceLocale,
    fields: localizedFields(entity, locale),
  }));
}

function hashOf(locales: readonly LocaleFields[]): string {
  const facts = locales.map(({ locale, fields }) => [
    locale,
    fields.map(({ definition, basis, fieldValue, state, outdated }) => [
      definition,
      basis,
      fieldValue,
      state,
      outdated,
    ]),
  ]);
  return contentHash(JSON.stringify(facts));
}

function validationOf(locales: readonly LocaleFields[]): Validation {
  const validationMessages = locales
    .filter(({ isSource }) => !isSource)
    .flatMap(({ locale, fields }) =>
      fields.flatMap((field) =>
        problemsOf(field).map((problem) => ({
          ...problem,
          locale,
          fieldName: field.definition.fieldName,
        })),
      ),
    );
  if (validationMessages.some(({ severity }) => severity === 'ERROR')) {
    return { validationHash: null, validationStatus: 'ERRORS', validationMessages };
  }
  const validationStatus = validationMessages.length > 0 ? 'WARNINGS' : 'OK';
  return { validationHash: hashOf(locales), validationStatus, validationMessages };
}

export const validateEntity = defineQuery({
  permission: 'localization.read',
  run: async (context, key: EntityKey): Promise<Validation> =>
    validationOf(await readAllLocales(context, key)),
});

/** Hands out approved text, provided that it is still exactly what was validated. */
export const prepareEntity = defineQuery({
  permission: 'localization.read',
  async run(context, { hash, ...key }: EntityKey & { hash: string }): Promise<object[]> {
    const locales = await readAllLocales(context, key);
    const { validationHash, validationMessages } = validationOf(locales);
    if (validationHash === null) {
      const errors = validationMessages.filter(({ severity }) => severity === 'ERROR');
      const message = `The localizations have ${counted(errors.length, 'error')}. Validate them to see which.`;
      throw new WaystationError('VALIDATION_ERRORS_FOUND', message, { validationMessages: errors });
    }
    if (validationHash !== hash) {
      const message =
        'The localizations have changed since they were validated. Validate them again.';
      throw new WaystationError('VALIDATION_HASH_MISMATCH', message);
    }
    return locales.map(({ locale, isSource, fields }) => ({
      ...Object.fromEntries(
        fields
          .filter(({ state, fieldValue }) => state === 'APPROVED' && fieldValue !== null)
          .map(({ definition, fieldValue }) => [definition.fieldName, fieldValue]),
      ),
      '@languageTag': locale,
      '@isDefaultLocale': isSource,
    }));
  },
});
