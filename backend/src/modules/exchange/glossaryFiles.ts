import { isDeepStrictEqual } from 'node:util';
import { audit } from '../../platform/audit';
import { batches, fromExcluded, jsonb } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation, defineQuery } from '../../platform/operations';
import { validate } from '../../platform/validation';
import {
  lockGlossary,
  maxTerms,
  termFrom,
  termSchema,
  tooManyTerms,
  type TermValues,
} from '../localization/glossary/writeTerms';
import { loadLocales } from '../localization/locales';
import { readGlossarySheet, writeGlossary } from './glossarySheet';
import type { IncomingFile } from './incomingFile';

export interface GlossaryReport {
  addedCount: number;
  changedCount: number;
  unchangedCount: number;
  refusals: { place: string; message: string }[];
  ignoredColumns: string[];
}

const keyOf = ({ locale, text }: TermValues): string => `${locale} ${text}`;

export const exportGlossary = defineQuery({
  permission: 'localization.read',
  async run({ db }): Promise<string> {
    const terms = await db
      .selectFrom('glossaryTerms')
      .selectAll()
      .orderBy('text')
      .orderBy('locale')
      .execute();
    return writeGlossary(
      terms,
      (await loadLocales(db)).map(({ tag }) => tag),
    );
  },
});

/** Adds terms, and updates those that are there. An empty cell erases no text. */
export const importGlossary = defineOperation({
  permission: 'localization.curate',
  async run(
    context,
    { dryRun, ...file }: IncomingFile & { dryRun?: boolean },
  ): Promise<GlossaryReport> {
    const { db, actor } = context;
    const locales = await loadLocales(db);
    const { rows, ignoredColumns } = await readGlossarySheet(
      file,
      locales.map(({ tag }) => tag),
    );
    if (rows.length > maxTerms) throw tooManyTerms();
    await lockGlossary(db);
    const all = await db.selectFrom('glossaryTerms').selectAll().execute();
    const stored = new Map(all.map((term) => [keyOf(term), term]));

    const report: GlossaryReport = {
      addedCount: 0,
      changedCount: 0,
      unchangedCount: 0,
      refusals: [],
      ignoredColumns,
    };
    const places = new Map<string, string>();
    const changed: TermValues[] = [];
    for (const { place, read } of rows) {
      try {
        const input = read();
        validate(input, termSchema);
        const key = keyOf(termFrom(locales, input));
        const [before, earlier] = [stored.get(key), places.get(key)];
        const term = termFrom(locales, input, before);
        if (earlier)
          throw invalidField(
            'text',
            `${quoted(term.text)} is in ${earlier.toLowerCase()} already.`,
          );
        places.set(key, place);
        const isUnchanged = before && isDeepStrictEqual(term, termFrom(locales, {}, before));
        report[isUnchanged ? 'unchangedCount' : before ? 'changedCount' : 'addedCount']++;
        if (!isUnchanged) changed.push(term);
      } catch (error) {
        if (!(error instanceof WaystationError)) throw error;
        report.refusals.push({ place, message: error.message });
      }
    }
    if (stored.size + report.addedCount > maxTerms) throw tooManyTerms();
    if (dryRun || changed.length === 0) return report;

    const columns = [
      'description',
      'isCaseSensitive',
      'isTranslatable',
      'translations',
      'updatedAt',
      'updatedBy',
    ] as const;
    for (const batch of batches(changed)) {
      await db
        .insertInto('glossaryTerms')
        .values(
          batch.map((term) => ({
            ...term,
            translations: jsonb(term.translations),
            updatedBy: actor.name,
          })),
        )
        .onConflict((conflict) =>
          conflict.columns(['locale', 'text']).doUpdateSet(fromExcluded(columns)),
        )
        .execute();
    }
    await audit(context, {
      action: 'glossary.import',
      details: { fileName: file.name, count: changed.length },
    });
    return report;
  },
});
