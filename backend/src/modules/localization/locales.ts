import { canonicalLocale, localeName } from '@waystation/translation';
import { type Selectable } from 'kysely';
import { audit } from '../../platform/audit';
import { violatesForeignKey, type Database, type Tables } from '../../platform/database/connect';
import { fromExcluded } from '../../platform/database/expressions';
import { takeLock } from '../../platform/database/transactions';
import { invalidField, WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation, defineQuery } from '../../platform/operations';

export type Locale = Selectable<Tables['locales']>;

/** The default comes first. */
export function loadLocales(db: Database): Promise<Locale[]> {
  return db.selectFrom('locales').selectAll().orderBy('isDefault', 'desc').orderBy('tag').execute();
}

export function defaultTagOf(locales: readonly Locale[]): string {
  const tag = locales.find((locale) => locale.isDefault)?.tag;
  if (!tag) throw new Error('The installation has no default locale.');
  return tag;
}

export function requireTag(text: string, field: string): string {
  const tag = canonicalLocale(text);
  if (tag) return tag;
  throw invalidField(
    field,
    `${quoted(text)} is no language tag. Write one such as "de" or "fr-CA".`,
  );
}

/** The stored form of a tag in any spelling. `field` is the input that it came from. */
export function knownTag(locales: readonly Locale[], text: string, field = 'locale'): string {
  const tag = requireTag(text, field);
  if (locales.some((locale) => locale.tag === tag)) return tag;
  const known = locales.map((locale) => locale.tag).join(', ');
  throw invalidField(field, `There is no locale "${tag}". The locales are ${known}.`);
}

export const listLocales = defineQuery({
  permission: 'portal.use',
  run: ({ db }) => loadLocales(db),
});

export interface LocaleSettings {
  tag: string;
  isActive?: boolean | null;
  isDefault?: boolean | null;
  /** Null takes the fallback away. */
  fallback?: string | null;
}

function checkedFallback(locales: readonly Locale[], tag: string, text: string): string {
  const fallback = knownTag(locales, text, 'fallback');
  let step: string | null | undefined = fallback;
  while (step && step !== tag) step = locales.find((locale) => locale.tag === step)?.fallback;
  if (step)
    throw invalidField('fallback', `Falling back to ${fallback} would lead back to ${tag}.`);
  return fallback;
}

/** Adds a locale, or changes the settings that are given. */
export const saveLocale = defineOperation({
  permission: 'localization.manage',
  async run(context, input: LocaleSettings): Promise<Locale> {
    const { db } = context;
    // One at a time, or two changes could close a circle of fallbacks between them.
    await takeLock(db, 'locales');
    const tag = requireTag(input.tag, 'tag');
    const locales = await loadLocales(db);
    const stored = locales.find((locale) => locale.tag === tag);
    const isDefault = input.isDefault ?? stored?.isDefault ?? false;
    const isActive = input.isActive ?? (isDefault || (stored?.isActive ?? true));
    if (stored?.isDefault && !isDefault) {
      throw invalidField(
        'isDefault',
        `${tag} stays the default until you make another locale the default.`,
      );
    }
    if (isDefault && !isActive)
      throw invalidField('isActive', 'The default locale is always active.');
    const wanted = input.fallback === undefined ? stored?.fallback : input.fallback;
    const locale = {
      tag,
      isDefault,
      isActive,
      fallback: wanted ? checkedFallback(locales, tag, wanted) : null,
    };

    if (isDefault)
      await db
        .updateTable('locales')
        .set({ isDefault: false })
        .where('isDefault', '=', true)
        .execute();
    await db
      .insertInto('locales')
      .values(locale)
      // Setting the tag too would lock out all that refers to it, for as long as an import runs.
      .onConflict((conflict) =>
        conflict.column('tag').doUpdateSet(fromExcluded(['isDefault', 'isActive', 'fallback'])),
      )
      .execute();
    await audit(context, { action: 'localization.save-locale', subjectId: tag, details: locale });
    await context.changes.announce(db, 'sites');
    return locale;
  },
});

export const createLocale = defineOperation({
  permission: 'localization.manage',
  async run(context, input: LocaleSettings): Promise<Locale> {
    const tag = requireTag(input.tag, 'tag');
    if ((await loadLocales(context.db)).some((locale) => locale.tag === tag)) {
      throw invalidField('tag', `The locale ${tag} exists already.`);
    }
    return saveLocale(context, input);
  },
});

export const updateLocale = defineOperation({
  permission: 'localization.manage',
  run: async (context, input: LocaleSettings): Promise<Locale> =>
    saveLocale(context, {
      ...input,
      tag: knownTag(await loadLocales(context.db), input.tag, 'tag'),
    }),
});

/** Only a locale that nothing uses can go, so no text is ever lost with one. */
export const deleteLocale = defineOperation({
  permission: 'localization.manage',
  async run(context, text: string) {
    const { db } = context;
    const locales = await loadLocales(db);
    const tag = knownTag(locales, text, 'tag');
    if (tag === defaultTagOf(locales)) {
      throw new WaystationError(
        'IN_USE',
        `${tag} is the default. Make another locale the default first.`,
      );
    }
    await db
      .deleteFrom('locales')
      .where('tag', '=', tag)
      .execute()
      .catch((error) => {
        if (!violatesForeignKey(error)) throw error;
        throw new WaystationError(
          'IN_USE',
          `Sites or texts use ${localeName(tag)}. Deactivate it instead.`,
        );
      });
    await audit(context, { action: 'localization.delete-locale', subjectId: tag });
    await context.changes.announce(db, 'sites');
  },
});
