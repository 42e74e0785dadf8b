import { Readable } from 'node:stream';
import {
  codesIn,
  fromHtml,
  isBlank,
  plainText,
  tagNameOf,
  toHtml,
  unpairedTags,
  writeTmx,
} from '@waystation/exchange';
import type { Content, TmxPair, Unit } from '@waystation/exchange';
import { canonicalLocale } from '@waystation/translation';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { defineQuery } from '../../platform/operations';
import { productVersion } from '../../platform/productFiles';
import {
  importMemoryPairs,
  matchesMemoryFilter,
  type MemoryFilter,
} from '../localization/memory/entries';
import { isWorthKeeping, type MemoryPair } from '../localization/memory/storePairs';
import { visibleEntries } from '../localization/memory/visibleEntries';
import { ambiguity, readIncoming, type IncomingFile } from './incomingFile';

export interface MemoryReport {
  unitCount: number;
  /** The units that have two texts to learn from. */
  pairCount: number;
  addedCount: number;
}

const knownTags =
  /^(a|b|blockquote|br|code|em|h[1-6]|hr|i|img|li|ol|p|pre|s|span|strong|su[bp]|t(able|body|d|h|head|r)|u|ul)$/;

/** Other tools' codes stand for Word's or InDesign's markup, which means nothing here. */
function htmlOf(content: Content): string {
  const html = toHtml(content);
  const isOurs = codesIn(content).every(
    (code) => /^&#?\w+;$/.test(code.data ?? '') || knownTags.test(tagNameOf(code) ?? ''),
  );
  const isWhole =
    isOurs && unpairedTags(html).length === 0 && plainText(fromHtml(html)) === plainText(content);
  return (isWhole ? html : toHtml([plainText(content)])).toWellFormed().replaceAll('\0', '');
}

function isTranslated({ source, target, state, problem, isLocked }: Unit): boolean {
  if (!source || !target || isBlank(target) || problem || isLocked) return false;
  if (state === 'untranslated') return plainText(source) !== plainText(target);
  return state !== 'rejected' && state !== 'outdated';
}

function localeOf(unit: Unit, file: IncomingFile, side: 'sourceLocale' | 'locale'): string {
  const tag = canonicalLocale(unit[side] ?? '') ?? file[side];
  if (tag) return tag;
  const what = side === 'locale' ? 'translations' : 'source texts';
  throw ambiguity(side, `The file does not say which language its ${what} are in.`);
}

/** Takes TMX, anyone's XLIFF, or one of our sheets. */
export const importMemory = defineQuery({
  permission: 'localization.curate',
  async run(context, file: IncomingFile): Promise<MemoryReport> {
    const { units } = await readIncoming(file);
    const pairs = units
      .filter(isTranslated)
      .map((unit): MemoryPair => ({
        sourceLocale: localeOf(unit, file, 'sourceLocale'),
        locale: localeOf(unit, file, 'locale'),
        source: htmlOf(unit.source ?? []),
        target: htmlOf(unit.target ?? []),
      }))
      .filter(isWorthKeeping);
    const addedCount = await importMemoryPairs(context, { fileName: file.name, pairs });
    return { unitCount: units.length, pairCount: pairs.length, addedCount };
  },
});

async function* pairBatches(context: Context, filter: MemoryFilter): AsyncGenerator<TmxPair[]> {
  const entries = visibleEntries(context)
    .where(matchesMemoryFilter(filter))
    .orderBy('entry.id')
    .limit(2000);
  let batch = await entries.execute();
  for (let last = batch.at(-1); last; last = batch.at(-1)) {
    yield batch;
    batch = await entries.where('entry.id', '>', last.id).execute();
  }
}

export const exportMemory = defineQuery({
  permission: 'localization.read',
  async run(context, filter: MemoryFilter): Promise<Readable> {
    // A wrong filter is refused here, before the answer has begun.
    matchesMemoryFilter(filter);
    await audit(context, { action: 'memory.export', details: { ...filter } });
    return Readable.from(writeTmx(pairBatches(context, filter), productVersion), {
      objectMode: false,
    });
  },
});
