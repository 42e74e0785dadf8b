import { formats, limits, type Format, type OutgoingUnit } from '@waystation/exchange';
import { strToU8, zipSync } from 'fflate';
import { sql } from 'kysely';
import { array, boolean, object, string } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { batches } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import type { Selection } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { knownTag, loadLocales } from '../localization/locales';
import {
  selectedRows,
  stateFilters,
  type LocalizationFilter,
} from '../localization/localizationRows';
import { openEntitiesById } from '../localization/openEntities';
import { applyOutbox } from '../localization/outbox';
import { entityBatchSize } from '../localization/sources';
import { refusingBadFiles } from './incomingFile';
import { openStates, outgoingUnits } from './outgoingUnits';

export interface ExportInput {
  format: Format;
  selection: Selection<LocalizationFilter>;
  /** Only fields that are untranslated, outdated or rejected. */
  openOnly?: boolean;
}

export interface ExportedFile {
  name: string;
  mediaType: string;
  content: Buffer;
  unitCount: number;
}

const text = string().max(500).nullable();
const ids = array(string().defined()).nullable();

const exportSchema = object({
  format: string().required().oneOf(Object.keys(formats)),
  openOnly: boolean(),
  selection: object({
    ids,
    exceptIds: ids,
    filter: object({
      ...{ search: text, locale: text, serviceId: text, entityType: text, entityId: text },
      assigneeId: text,
      state: string().oneOf(Object.keys(stateFilters)).nullable(),
    })
      .noUnknown()
      .nullable(),
  }).required(),
});

/** Those of one source locale stand together, since XLIFF names it once for many. */
export async function collectUnits(
  context: Context,
  { selection, openOnly }: Omit<ExportInput, 'format'>,
): Promise<OutgoingUnit[]> {
  const rows = await selectedRows(context, selection)
    .select(['source.id as sourceId', sql<string[]>`array_agg(locales.tag)`.as('locales')])
    .groupBy('source.id')
    .orderBy(sql`source.source_locale, source.definition_id, source.id`)
    .execute();
  const units: OutgoingUnit[] = [];
  for (const batch of batches(rows, entityBatchSize)) {
    const opened = await openEntitiesById(
      context,
      batch.map(({ sourceId }) => sourceId),
    );
    const entities = new Map(opened.map((entity) => [entity.sourceId, entity]));
    for (const { sourceId, locales } of batch) {
      const entity = entities.get(sourceId);
      const own = entity ? locales.flatMap((locale) => outgoingUnits({ entity, locale })) : [];
      units.push(...own.filter(({ state }) => !openOnly || (state && openStates.includes(state))));
    }
    if (units.length > limits.units) {
      const message = `An export can have ${limits.units.toLocaleString('en')} fields at most. Narrow it by type or by state.`;
      throw new WaystationError('TOO_LARGE', message);
    }
  }
  return units;
}

/** Writes one locale's units, and remembers when they left. */
export async function writeUnits(
  context: Context,
  format: Format,
  locale: string,
  units: readonly OutgoingUnit[],
): Promise<Uint8Array> {
  const written = await refusingBadFiles(() => formats[format].write({ locale, units }));
  await sql`
    insert into translation_exports (source_id, locale, exported_at)
    select source_id, ${locale}, ${new Date()}
    from unnest(${[...new Set(units.map(({ owner }) => owner.key))]}::bigint[]) as source_id order by source_id
    on conflict (source_id, locale) do update set exported_at = excluded.exported_at`.execute(
    context.db,
  );
  const details = { format, locale, count: units.length };
  await audit(context, { action: 'translation-files.export', details });
  return typeof written === 'string' ? strToU8(written) : written;
}

async function nothingToExport(
  context: Context,
  { selection }: ExportInput,
): Promise<WaystationError> {
  const { locale, entityType } = selection.filter ?? {};
  if (locale) knownTag(await loadLocales(context.db), locale);
  const stored = await context.db.selectFrom('entityDefinitions').select('entityType').execute();
  const types = [...new Set(stored.map((type) => type.entityType))].sort();
  const cause =
    entityType && !types.includes(entityType)
      ? `There is no type "${entityType}". The types are ${types.join(', ')}.`
      : 'No field matches. A source locale and an inactive one have none.';
  return new WaystationError('NOT_FOUND', `There is nothing to export. ${cause}`);
}

/** A file has one target locale, so several make a ZIP archive. */
export const exportTranslations = defineQuery({
  permission: 'localization.read',
  schema: exportSchema,
  async run(context, input: ExportInput): Promise<ExportedFile> {
    // Entities that were made a moment ago belong in it too.
    await applyOutbox(context);
    const units = await collectUnits(context, input);
    const { extension, mediaType } = formats[input.format];
    const files: [string, Uint8Array][] = [];
    for (const [locale = '', own] of groupBy(units, (unit) => unit.locale))
      files.push([
        `translations.${locale}.${extension}`,
        await writeUnits(context, input.format, locale, own),
      ]);

    const [first] = files;
    if (!first) throw await nothingToExport(context, input);
    const unitCount = units.length;
    if (files.length === 1)
      return { name: first[0], mediaType, content: Buffer.from(first[1]), unitCount };
    const content = Buffer.from(zipSync(Object.fromEntries(files), { level: 1 }));
    return { name: 'translations.zip', mediaType: 'application/zip', content, unitCount };
  },
});
