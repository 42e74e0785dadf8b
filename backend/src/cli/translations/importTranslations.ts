import { setTimeout as sleep } from 'node:timers/promises';
import type { Outcome } from '../../modules/exchange/judgeUnit';
import type { ImportedUnit, OutcomeTally } from '../../modules/exchange/readImports';
import type { TranslationImport } from '../../modules/exchange/storeImport';
import { WaystationError } from '../../platform/errors';
import { counted } from '../../platform/messages';
import { connectToServer, type ServerClient } from '../connectToServer';
import { openFile, sendFile, type FileOptions } from './sendFile';

interface Options extends FileOptions {
  data: string;
  dryRun?: boolean;
  overwrite?: boolean;
}

type Status = Pick<TranslationImport, 'state' | 'unitCount' | 'handledCount' | 'failure'> & {
  tallies: OutcomeTally[];
};

const words: Record<Outcome, string> = {
  NEW: 'new',
  CHANGED: 'changed',
  SOURCE_CHANGED: 'source changed since export',
  EDITED: 'edited in the portal since export',
  BROKEN: 'broken markup',
  UNKNOWN: 'unknown id',
  REFUSED: 'refused',
  EMPTY: 'empty',
  UNCHANGED: 'unchanged',
};

const faults: readonly Outcome[] = ['BROKEN', 'UNKNOWN', 'REFUSED'];

const statusQuery = `query ($id: ID!) {
  translationImport(id: $id) { state unitCount handledCount failure tallies { outcome count writtenCount } }
}`;

const unitsQuery = `query ($id: ID!, $outcome: TranslationImportOutcome, $offset: Int) {
  translationImportUnits(id: $id, filter: { outcome: $outcome, isWritten: false }, offset: $offset, limit: 200) {
    items { unitId position message }
  }
}`;

async function follow(server: ServerClient, id: string, doing: string): Promise<Status> {
  for (let [shown, pause] = [0, 25]; ; pause = Math.min(pause * 2, 500)) {
    await sleep(pause);
    const { translationImport: status } = await server.graphql<{
      translationImport: Status | null;
    }>(statusQuery, { id });
    if (!status) throw new WaystationError('NOT_FOUND', 'Someone has discarded this import.');
    const { state, handledCount, unitCount, failure } = status;
    if (failure) throw new WaystationError('INVALID_INPUT', `${failure} Nothing was imported.`);
    if (state === 'CHECKED' || state === 'APPLIED') return status;
    if (handledCount > shown)
      console.error(
        `${doing}: ${handledCount.toLocaleString('en')} of ${counted(unitCount, 'unit')}`,
      );
    shown = handledCount;
  }
}

async function printLeftOut(
  server: ServerClient,
  id: string,
  { outcome, count, writtenCount }: OutcomeTally,
): Promise<void> {
  for (let offset = 0; offset < count - writtenCount; offset += 200) {
    const { translationImportUnits: units } = await server.graphql<{
      translationImportUnits: { items: ImportedUnit[] };
    }>(unitsQuery, { id, outcome, offset });
    for (const { unitId, position, message } of units.items) {
      const line = `Left out ${unitId || `unit ${position + 1}`}: ${words[outcome]}. ${message ?? ''}`;
      // A file's text must not steer the terminal.
      console.error(line.replace(/\p{Cc}/gu, ' ').trim());
    }
  }
}

export async function importTranslations(file: string, options: Options): Promise<void> {
  const { dryRun, overwrite } = options;
  const incoming = await openFile(file, options);
  const server = await connectToServer(options.data);
  const { id } = await sendFile<{ id: string }>(server, '/api/v1/translations/import', incoming);
  let { tallies } = await follow(server, id, 'Checking');
  if (!dryRun) {
    const mutation =
      'mutation ($id: ID!, $overwrite: Boolean) { applyTranslationImport(id: $id, overwrite: $overwrite) { id } }';
    await server.graphql(mutation, { id, overwrite });
    ({ tallies } = await follow(server, id, 'Importing'));
  }

  const isReplaced = ({ outcome }: OutcomeTally): boolean =>
    Boolean(dryRun && overwrite) && outcome === 'EDITED';
  const leftOut = tallies.filter(
    (one) => one.outcome !== 'UNCHANGED' && one.writtenCount < one.count && !isReplaced(one),
  );
  for (const tally of leftOut) await printLeftOut(server, id, tally);
  if (dryRun)
    await server.graphql('mutation ($id: ID!) { discardTranslationImport(id: $id) }', { id });

  const total = tallies.reduce(
    (sum, one) => sum + (isReplaced(one) ? one.count : one.writtenCount),
    0,
  );
  const written = counted(total, 'translation');
  console.error(
    `${tallies.map(({ outcome, count }) => `${count.toLocaleString('en')} ${words[outcome]}`).join(', ')}.`,
  );
  console.error(
    dryRun
      ? `This would import ${written}. Nothing was changed.`
      : `Imported ${written} for review.`,
  );
  if (!overwrite && leftOut.some(({ outcome }) => outcome === 'EDITED'))
    console.error('--overwrite replaces the work that was done in the portal.');
  if (total === 0 && tallies.every(({ outcome }) => faults.includes(outcome)))
    throw new WaystationError('INVALID_INPUT', 'No unit of this file can be imported.');
}
