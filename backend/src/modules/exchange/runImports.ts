import { sql } from 'kysely';
import { reportActivity } from '../../platform/activity';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { inTransaction, rehearse, tryLock } from '../../platform/database/transactions';
import { describeFailure } from '../../platform/describeFailure';
import type { Job } from '../../platform/jobs';
import { requirePermission } from '../../platform/operations';
import { actingFor } from '../identity/requester';
import { settleUnits } from './settleUnits';
import { pendingBatches, storeOutcomes, type TranslationImport } from './storeImport';

type Progress = (handledCount: number) => Promise<unknown>;

const busyStates = ['CHECKING', 'APPLYING'] as const;

function update(
  db: Database,
  id: string,
  changes: Partial<Pick<TranslationImport, 'state' | 'handledCount' | 'failure'>>,
): Promise<unknown> {
  return db.updateTable('translationImports').set(changes).where('id', '=', id).execute();
}

/** Writes each batch and takes it back, so the preview has every refusal that applying would meet. */
async function check(
  context: Context,
  stored: TranslationImport,
  progress: Progress,
): Promise<void> {
  let count = 0;
  for await (const units of pendingBatches(context.db, stored)) {
    const settled = await rehearse(context, (scope) => settleUnits(scope, units, stored.origin));
    await storeOutcomes(context.db, stored.id, settled);
    await progress((count += units.length));
  }
}

/** Judges every unit again, since time has passed, and writes them in the open transaction. */
export async function apply(
  context: Context,
  stored: TranslationImport,
  progress?: Progress,
): Promise<void> {
  const { db } = context;
  const { id, fileName, origin } = stored;
  let [count, writtenCount] = [0, 0];
  for await (const units of pendingBatches(db, stored)) {
    const settled = await settleUnits(context, units, origin);
    await storeOutcomes(db, id, settled);
    writtenCount += settled.filter(({ isWritten }) => isWritten).length;
    await progress?.((count += units.length));
  }
  await update(db, id, { state: 'APPLIED', handledCount: stored.unitCount });
  const details = { fileName, count: writtenCount };
  await audit(context, { action: 'translation-files.import', subjectId: id, details });
}

/** The lock goes with its transaction, so the import of a worker that was killed is free again. */
function run(worker: Context, id: string): Promise<void> {
  // Progress is written outside the transaction, where people can see it.
  const progress: Progress = (handledCount) => update(worker.db, id, { handledCount });
  return inTransaction(worker, async (scope) => {
    const { db } = scope;
    if (!(await tryLock(db, `import ${id}`))) return;
    const stored = await db
      .selectFrom('translationImports')
      .selectAll()
      .where('id', '=', id)
      .where('state', 'in', busyStates)
      .executeTakeFirst();
    if (!stored) return;
    const context = await actingFor(scope, stored.requester);
    requirePermission(context, 'localization.translate');
    if (stored.state === 'APPLYING') return apply(context, stored, progress);
    await check({ ...context, db: worker.db }, stored, progress);
    await update(db, id, { state: 'CHECKED' });
    await reportActivity(context, { topic: 'translation-files', ids: [id] });
  });
}

/** Each import queues it. The schedule picks up after a worker that died. */
export const runImports: Job = {
  schedule: '* * * * *',
  async run(worker) {
    const { db, log } = worker;
    const waiting = await db
      .selectFrom('translationImports')
      .select('id')
      .where('state', 'in', busyStates)
      .orderBy('createdAt')
      .execute();
    for (const { id } of waiting) {
      await run(worker, id).catch((error: unknown) =>
        update(db, id, { state: 'FAILED', failure: describeFailure(error, log).message }),
      );
    }
    await db
      .deleteFrom('translationImports')
      .where('createdAt', '<', sql<Date>`now() - interval '30 days'`)
      .execute();
  },
};
