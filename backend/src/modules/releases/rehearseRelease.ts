import { systemActor, type Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { rehearse } from '../../platform/database/transactions';
import { requirePermission } from '../../platform/operations';
import { bySubject, keyOf } from '../workflow/subject';
import type { Published } from '../workflow/workflowType';
import { byType, loadContents, subjectsOf, type Item } from './items';
import { snapshotsOf, standingsOf } from './plan';
import { readReleases, requireRelease } from './release';

type Rising = Published<unknown> & Pick<Item, 'subjectType'>;

async function risingOf(context: Context, items: readonly Item[]): Promise<Rising[]> {
  const rising = new Map<string, Rising>();
  const itemOf = bySubject(items);
  for (const [, own] of byType(context, items)) {
    const standings = await standingsOf(context, own);
    for (const standing of standings.flatMap((one) => [one, ...one.companions])) {
      const [snapshot] = snapshotsOf([standing]);
      const facts = {
        subjectType: standing.type,
        isChange: standing.hasChanges,
        isCompanion: !itemOf(standing),
      };
      if (snapshot) rising.set(keyOf(snapshot), { ...snapshot, ...facts });
    }
  }
  return [...rising.values()];
}

/**
 * Lets `look` read the live tables as they would be after a release, in a transaction that is then
 * rolled back. Approval and rules are not asked for, and what the caller may not see is left out.
 */
export async function rehearseRelease<Result>(
  context: Context,
  id: string,
  look: (db: Database) => Promise<Result>,
): Promise<Result> {
  requirePermission(context, readReleases);
  const release = await requireRelease(context.db, id);
  if (release.state === 'PUBLISHED') return look(context.db);
  const { items } = await loadContents(context, release);
  const rising = await risingOf(
    context,
    items.filter(({ step }) => step === 'PUBLISH'),
  );
  const leaving = items.filter(({ step }) => step === 'UNPUBLISH');

  return rehearse({ ...context, actor: systemActor('Preview') }, async (stage) => {
    for (const [type, own] of byType(stage, rising)) await type.goLive(stage, own);
    for (const [type, own] of byType(stage, leaving))
      await type.goOffline?.(stage, subjectsOf(own));
    return look(stage.db);
  });
}
