import {
  fromHtml,
  plainText,
  tidied,
  toHtml,
  writePageXml,
  type OutgoingUnit,
} from '@waystation/exchange';
import type { Context } from '../../platform/context';
import { inTransaction } from '../../platform/database/transactions';
import { collectUnits, writeUnits } from '../exchange/exportTranslations';
import type { PlacedUnit } from '../exchange/unitLocales';
import { importAtOnce, readTranslationFile } from '../exchange/writeImports';
import { selectedRows, waitsForTranslator } from '../localization/localizationRows';
import { loadPageDocuments } from '../pageXml/pageDocuments';
import { localizationIdsOf } from './copyTexts';
import type { StoredJob } from './runJobs';
import type { SerializedPage, TranslationJob, TranslationModule } from './translationModule';

/** Each original, and then its copies. A page that has been deleted since is left out. */
export async function serializePages(
  context: Context,
  { pageIds, copies }: StoredJob,
): Promise<SerializedPage[]> {
  const documents = await loadPageDocuments(context, pageIds);
  const wanted = new Set(copies.map(({ pageId, locale }) => pageId + locale));
  return pageIds.flatMap((pageId) => {
    const page = documents.get(pageId);
    if (!page) return [];
    const { id, name, sourceLocale = '', variations } = page;
    return [
      { pageId, locale: sourceLocale, xml: writePageXml([{ ...page, variations: [] }]) },
      ...variations
        .filter(({ locale }) => wanted.has(pageId + locale))
        .map((one) => ({
          pageId,
          locale: one.locale,
          xml: writePageXml([{ id, name, variations: [one] }]),
        })),
    ];
  });
}

/** `context` is the requester's, outside any transaction, so that each import commits by itself. */
export function moduleJob(
  context: Context,
  module: TranslationModule,
  stored: StoredJob,
): TranslationJob {
  const { id, copies, memo } = stored;
  const offered = new Map<string, OutgoingUnit>();

  function localizationIdsIn(locale: string): Promise<string[]> {
    return localizationIdsOf(
      context,
      copies.filter((copy) => copy.locale === locale),
    );
  }

  async function openUnits(locale: string): Promise<OutgoingUnit[]> {
    return collectUnits(context, {
      selection: { ids: await localizationIdsIn(locale) },
      openOnly: true,
    });
  }

  function deliver(fileName: string, units: readonly PlacedUnit[]): Promise<void> {
    return inTransaction(context, async (scope) => {
      const report = await importAtOnce(scope, units, {
        fileName,
        origin: module.isMachine ? 'MACHINE' : null,
      });
      await scope.db
        .insertInto('translationJobImports')
        .values({ jobId: id, importId: report.id })
        .execute();
    });
  }

  return {
    id,
    memo,
    locales: [...new Set(copies.map(({ locale }) => locale))],
    async hasOpenTexts(locale) {
      const ids = await localizationIdsIn(locale);
      const open = await selectedRows(context, { ids })
        .select('source.id')
        .where(waitsForTranslator)
        .limit(1)
        .execute();
      return open.length > 0;
    },
    exportFile: async (locale, format) =>
      writeUnits(context, format, locale, await openUnits(locale)),
    importFile: async (locale, name, content) =>
      deliver(name, await readTranslationFile(context, { name, content, locale })),
    async untranslatedTexts(locale) {
      // A slug is no prose. It comes from `nameCopies`.
      const units = (await openUnits(locale)).filter(
        ({ id, state }) => state === 'untranslated' && !/^waystation:node:.*:slug$/.test(id),
      );
      for (const unit of units) offered.set(`${locale} ${unit.id}`, unit);
      return units.map(({ id, source, sourceLocale, isHtml = false }) => ({
        ...{ id, sourceLocale, locale, isHtml },
        text: (isHtml ? toHtml : plainText)(source),
      }));
    },
    async importTexts(locale, texts) {
      const units = [...texts].map(([unitId, text]): PlacedUnit => {
        const unit = offered.get(`${locale} ${unitId}`);
        if (!unit) throw new Error(`${unitId} is none of the texts that this poll has read.`);
        return {
          ...unit,
          locale,
          state: 'translated',
          target: unit.isHtml ? fromHtml(text) : tidied([text]),
        };
      });
      if (units.length > 0) await deliver(`${module.title}, job ${id}`, units);
    },
  };
}
