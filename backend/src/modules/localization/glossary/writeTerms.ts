import { array, object, string } from 'yup';
import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import type { Database } from '../../../platform/database/connect';
import { isUuid, jsonb } from '../../../platform/database/expressions';
import { takeLock } from '../../../platform/database/transactions';
import { invalidField, WaystationError } from '../../../platform/errors';
import { isSelected, selectionSchema, type Selection } from '../../../platform/lists';
import { quoted } from '../../../platform/messages';
import { defineOperation } from '../../../platform/operations';
import { defaultTagOf, knownTag, loadLocales, type Locale } from '../locales';
import { matchesTermFilter, type Term, type TermFilter } from './readTerms';

/** What is left out stays as it is. An empty translation takes that one away. */
export interface TermInput {
  locale?: string | null;
  text?: string | null;
  description?: string | null;
  isCaseSensitive?: boolean | null;
  isTranslatable?: boolean | null;
  translations?: readonly { locale: string; text: string }[] | null;
}

/** A translator's browser holds them all. */
export const maxTerms = 20_000;

const wording = string().max(200, 'A term can have at most 200 characters.').nullable();

export const termSchema = object({
  text: wording,
  description: string().max(2000, 'A description can have at most 2,000 characters.').nullable(),
  translations: array(object({ text: wording })).nullable(),
});

const tidied = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();

export type TermValues = Omit<Term, 'id' | 'updatedAt' | 'updatedBy'>;

export function tooManyTerms(): WaystationError {
  return new WaystationError('TOO_LARGE', 'The glossary can have at most 20,000 terms.');
}

export async function lockGlossary(db: Database): Promise<void> {
  await takeLock(db, 'glossary');
}

export function termFrom(locales: readonly Locale[], input: TermInput, stored?: Term): TermValues {
  const text = tidied(input.text ?? stored?.text ?? '');
  if (!text) throw invalidField('text', 'Enter the term.');
  const locale = knownTag(locales, input.locale ?? stored?.locale ?? defaultTagOf(locales));
  const translations = new Map(Object.entries(stored?.translations ?? {}));
  for (const given of input.translations ?? [])
    translations.set(knownTag(locales, given.locale, 'translations'), tidied(given.text));
  return {
    text,
    locale,
    description: input.description?.trim() ?? stored?.description ?? '',
    isCaseSensitive: input.isCaseSensitive ?? stored?.isCaseSensitive ?? false,
    isTranslatable: input.isTranslatable ?? stored?.isTranslatable ?? true,
    translations: Object.fromEntries(
      [...translations].filter(([tag, text]) => text && tag !== locale),
    ),
  };
}

async function findStored({ db }: Context, id: string): Promise<Term> {
  const stored =
    isUuid(id) &&
    (await db.selectFrom('glossaryTerms').selectAll().where('id', '=', id).executeTakeFirst());
  if (stored) return stored;
  throw new WaystationError('NOT_FOUND', 'This term does not exist any more.');
}

/** Adds a term, or with an `id` changes one. */
export const saveTerm = defineOperation({
  permission: 'localization.curate',
  schema: termSchema,
  async run(context, { id, ...input }: TermInput & { id?: string | null }): Promise<Term> {
    const { db, actor } = context;
    await lockGlossary(db);
    const stored = id ? await findStored(context, id) : undefined;
    const term = termFrom(await loadLocales(db), input, stored);
    const twin = await db
      .selectFrom('glossaryTerms')
      .select('id')
      .where((row) => row.and({ locale: term.locale, text: term.text }))
      .executeTakeFirst();
    if (twin && twin.id !== stored?.id)
      throw invalidField('text', `${quoted(term.text)} is in the glossary already.`);
    if (
      !stored &&
      (await db
        .selectFrom('glossaryTerms')
        .select('id')
        .offset(maxTerms - 1)
        .limit(1)
        .executeTakeFirst())
    )
      throw tooManyTerms();

    const row = {
      ...term,
      translations: jsonb(term.translations),
      updatedAt: new Date(),
      updatedBy: actor.name,
    };
    const saved = await db
      .insertInto('glossaryTerms')
      .values({ ...row, id: stored?.id })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
      .returningAll()
      .executeTakeFirstOrThrow();
    await audit(context, {
      action: 'glossary.save',
      subjectId: saved.id,
      details: { text: saved.text },
    });
    return saved;
  },
});

export const deleteTerms = defineOperation({
  permission: 'localization.curate',
  schema: selectionSchema,
  async run(context, selection: Selection<TermFilter>): Promise<number> {
    const deleted = await context.db
      .deleteFrom('glossaryTerms')
      .where(isSelected('id', selection, matchesTermFilter))
      .returning(['id', 'text', 'translations'])
      .execute();
    await audit(
      context,
      deleted.map(({ id, ...details }) => ({ action: 'glossary.delete', subjectId: id, details })),
    );
    return deleted.length;
  },
});
