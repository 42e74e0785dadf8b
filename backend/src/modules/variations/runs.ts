import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { groupBy } from '../../platform/groupBy';
import { startBulkRun, type BulkRun } from '../bulkRuns/bulkRuns';
import type { BulkTask } from '../bulkRuns/bulkTask';
import { requireAccess } from '../identity/access/checkAccess';
import { pageType } from '../pages/page';
import { findSubjects } from '../workflow/openSubjects';
import { idsOf, itemOf, type Subject } from '../workflow/subject';
import { bringUpToDate } from './bringUpToDate';
import { openVariations, type OpenVariation } from './variation';

export type VariationTask = BulkTask<{ locale: string }>;

type Choice = (
  context: Context,
  subjects: readonly Subject[],
  opened: OpenVariation[],
) => Promise<OpenVariation[]>;

/** A task for pages in one locale, which brings up to date those that `choose` picks. */
export function defineVariationTask(name: string, choose: Choice): VariationTask {
  return {
    name,
    async run(context, ids, { locale }) {
      const subjects = ids.map((subjectId) => ({ subjectId, locale }));
      const chosen = await choose(context, subjects, await openVariations(context, subjects));
      await requireAccess(context, 'pages.edit', chosen.map(itemOf));
      await bringUpToDate(context, chosen);
      return { doneCount: chosen.length };
    },
    async describe(context, ids, { locale }) {
      const keys = ids.map((subjectId) => ({ type: pageType.entityType, subjectId, locale }));
      return (await findSubjects(context, keys)).map((found) => ({
        ...found,
        id: found.subjectId,
      }));
    },
  };
}

/** One run for each locale. */
export async function startRuns(
  context: Context,
  task: VariationTask,
  [doing, done]: [doing: string, done: string],
  subjects: readonly Subject[],
): Promise<BulkRun[]> {
  const runs: BulkRun[] = [];
  for (const [locale, own] of groupBy(subjects, (subject) => subject.locale)) {
    const run = {
      type: 'variation',
      itemIds: idsOf(own),
      input: { locale },
      doing: `${doing} ${localeName(locale)} variations`,
      done: `${done} ${localeName(locale)} variations of`,
    };
    runs.push(await startBulkRun(context, task, run));
  }
  return runs;
}
