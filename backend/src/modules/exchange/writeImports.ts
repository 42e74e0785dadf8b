import type { Unit } from '@waystation/exchange';
import { reportActivity } from '../../platform/activity';
import type { Context } from '../../platform/context';
import { jsonb } from '../../platform/database/expressions';
import { inTransaction, tryLock } from '../../platform/database/transactions';
import { WaystationError } from '../../platform/errors';
import { queueJob } from '../../platform/jobs';
import { defineOperation, defineQuery } from '../../platform/operations';
import { requesterOf } from '../identity/requester';
import { loadLocales } from '../localization/locales';
import { readIncoming, type IncomingFile } from './incomingFile';
import { requireImport } from './readImports';
import { apply } from './runImports';
import { storeImport, type TranslationImport } from './storeImport';
import { placeUnits, type PlacedUnit } from './unitLocales';

const permission = 'localization.translate';

export async function readTranslationFile(
  { db }: Context,
  file: IncomingFile,
): Promise<PlacedUnit[]> {
  const { format, units } = await readIncoming(file);
  if (format === 'tmx')
    throw new WaystationError(
      'INVALID_INPUT',
      'This is TMX, which goes into the translation memory.',
    );
  if (units.length === 0) throw new WaystationError('INVALID_INPUT', 'This file has no units.');
  return placeUnits(units, await loadLocales(db), file.locale);
}

async function handToWorker(context: Context, id: string): Promise<void> {
  await queueJob(context.db, 'exchange.run-imports');
  await reportActivity(context, { topic: 'translation-files', ids: [id] });
}

/** Reads a file, and has a worker find out what it would change. */
export const startImport = defineQuery({
  permission,
  async run(context, file: IncomingFile): Promise<TranslationImport> {
    const units = await readTranslationFile(context, file);
    return inTransaction(context, async (scope) => {
      const stored = await storeImport(scope, units, {
        fileName: file.name,
        state: 'CHECKING',
        origin: null,
      });
      await handToWorker(scope, stored.id);
      return stored;
    });
  },
});

/** With `overwrite`, it also replaces the edits that the preview showed, and no later ones. */
export const applyImport = defineOperation({
  permission,
  async run(
    context,
    { id, overwrite }: { id: string; overwrite?: boolean | null },
  ): Promise<TranslationImport> {
    await requireImport(context, id);
    const stored = await context.db
      .updateTable('translationImports')
      .set({ state: 'APPLYING', handledCount: 0, failure: null, overwrites: overwrite ?? false })
      .set({ requester: jsonb(requesterOf(context)) })
      .where('id', '=', id)
      .where('state', 'not in', ['CHECKING', 'APPLYING'])
      .returningAll()
      .executeTakeFirst();
    if (!stored)
      throw new WaystationError('CONFLICT', 'This import is under way. Wait for it to end.');
    await handToWorker(context, id);
    return stored;
  },
});

/** Forgets a file and its report. What it has written stays. */
export const discardImport = defineOperation({
  permission,
  async run(context, id: string) {
    const { db } = context;
    await requireImport(context, id);
    if (!(await tryLock(db, `import ${id}`)))
      throw new WaystationError('CONFLICT', 'This import is under way. Wait for it to end.');
    await db.deleteFrom('translationImports').where('id', '=', id).execute();
    await reportActivity(context, { topic: 'translation-files', ids: [id] });
  },
});

/** For results that nobody waits for. It overwrites no newer work, and keeps a report as for any file. */
export function importAtOnce(
  context: Context,
  units: readonly (Unit & { locale: string })[],
  properties: Pick<TranslationImport, 'fileName' | 'origin'>,
): Promise<TranslationImport> {
  return inTransaction(context, async (scope) => {
    const stored = await storeImport(scope, units, { ...properties, state: 'APPLYING' });
    await apply(scope, stored);
    return stored;
  });
}
