import { isBlank } from '@waystation/exchange';
import { sql, type Selectable } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { batches, jsonb } from '../../platform/database/expressions';
import { groupBy } from '../../platform/groupBy';
import { requesterOf } from '../identity/requester';
import type { PendingUnit, SettledUnit } from './settleUnits';
import type { PlacedUnit } from './unitLocales';

export type TranslationImport = Selectable<Tables['translationImports']>;

/** PostgreSQL stores neither NUL nor half a character, and XLIFF's `cp` can spell both. */
function storable(unit: PlacedUnit): PlacedUnit {
  let isDamaged = false;
  const mended: PlacedUnit = JSON.parse(
    JSON.stringify({ ...unit, notes: [] }),
    (_key, value: unknown) => {
      if (typeof value !== 'string') return value;
      const text = value.toWellFormed().replaceAll('\0', '\ufffd');
      isDamaged ||= text !== value;
      return text;
    },
  );
  return isDamaged
    ? { ...mended, refusal: 'It has a NUL character or a broken Unicode character.' }
    : mended;
}

/** Nobody can tell which of two different translations is meant. A mere repeat is written once. */
function withRepeatsRefused(units: readonly PlacedUnit[]): PlacedUnit[] {
  const refusals = new Map<PlacedUnit, string>();
  for (const all of groupBy(units, ({ id, locale }) => `${locale} ${id}`).values()) {
    if (all.length === 1) continue;
    const filled = all.filter(({ target }) => target && !isBlank(target));
    const isContested = new Set(filled.map(({ target }) => JSON.stringify(target))).size > 1;
    const kept = isContested ? undefined : (filled[0] ?? all[0]);
    const message = `The file has this id more than once${isContested ? ', with different translations' : ''}.`;
    for (const unit of all) if (unit !== kept) refusals.set(unit, message);
  }
  return units.map((unit) => ({ ...unit, refusal: refusals.get(unit) }));
}

export async function storeImport(
  context: Context,
  units: readonly PlacedUnit[],
  properties: Pick<TranslationImport, 'fileName' | 'state' | 'origin'>,
): Promise<TranslationImport> {
  const { db } = context;
  const stored = await db
    .insertInto('translationImports')
    .values({
      ...properties,
      locales: [...new Set(units.map(({ locale }) => locale))],
      unitCount: units.length,
      requester: jsonb(requesterOf(context)),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  const numbered = withRepeatsRefused(units).map((unit, position) => ({ position, unit }));
  for (const batch of batches(numbered)) {
    const rows = batch.map(({ position, unit }) => ({ position, unit: storable(unit) }));
    await sql`
      insert into translation_import_units (import_id, position, unit)
      select ${stored.id}, * from jsonb_to_recordset(${jsonb(rows)}) as given (position integer, unit jsonb)`.execute(
      db,
    );
  }
  return stored;
}

const batchSize = 1000;

/** The units of an import in the file's order, with few in memory at a time. */
export async function* pendingBatches(
  db: Database,
  { id, unitCount, overwrites }: TranslationImport,
): AsyncGenerator<PendingUnit[]> {
  for (let start = 0; start < unitCount; start += batchSize) {
    const rows = await db
      .selectFrom('translationImportUnits')
      .select(['position', 'unit'])
      .select(
        sql<string | null>`case when outcome = 'EDITED' then finding ->> 'present' end`.as('seen'),
      )
      .where('importId', '=', id)
      .where((row) => row.between('position', start, start + batchSize - 1))
      .orderBy('position')
      .execute();
    yield rows.map(({ position, unit, seen }) => ({
      position,
      unit: unit as PlacedUnit,
      mayReplace: overwrites ? (seen ?? undefined) : undefined,
    }));
  }
}

export async function storeOutcomes(
  db: Database,
  importId: string,
  settled: readonly SettledUnit[],
): Promise<void> {
  const positions = settled.map(({ position }) => position);
  await sql`
    update translation_import_units as stored
    set outcome = given.outcome, finding = given.finding, is_written = given."isWritten"
    from jsonb_to_recordset(${jsonb(settled)})
      as given (position integer, outcome translation_import_outcome, finding jsonb, "isWritten" boolean)
    where import_id = ${importId} and stored.position = given.position
      and stored.position between ${Math.min(...positions)} and ${Math.max(...positions)}`.execute(
    db,
  );
}
