import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { inTransaction } from '../../platform/database/transactions';
import type { Job } from '../../platform/jobs';
import { defineOperation } from '../../platform/operations';
import type { BulkRun } from '../bulkRuns/bulkRuns';
import { filterAccessible, hasAccess } from '../identity/access/checkAccess';
import { isAccessible } from '../identity/access/isAccessible';
import { lockPage, pageNotFound } from '../pages/page';
import { bySubject, idsOf, isOfSubjects, type Subject } from '../workflow/subject';
import { bringUpToDate } from './bringUpToDate';
import { forgetUpdates } from './planUpdates';
import { loadPolicies } from './policy';
import { requireSubtree } from './readSiteVariations';
import { defineVariationTask, startRuns } from './runs';
import { isInSubtree } from './sitePages';
import { lockForEditing, openVariations, type OpenVariation } from './variation';

/** Those whose update still waits, and is still wanted. The others' are forgotten. */
async function stillDue(
  context: Context,
  subjects: readonly Subject[],
  opened: readonly OpenVariation[],
): Promise<OpenVariation[]> {
  const waitingOf = bySubject(
    await context.db
      .selectFrom('variationUpdates')
      .select(['pageId as subjectId', 'locale'])
      .where(isOfSubjects('variationUpdates', subjects, 'pageId'))
      .execute(),
  );
  const policies = await loadPolicies(context.db, idsOf(opened));
  const due = opened.filter((one) => {
    const { recreatesDeleted, isInHierarchy } = policies.of(one);
    return waitingOf(one) && (one.exists || (one.isDeleted ? recreatesDeleted : isInHierarchy));
  });
  const dueOf = bySubject(due);
  await forgetUpdates(
    context.db,
    subjects.filter((subject) => !dueOf(subject)),
  );
  return due;
}

export const updateTask = defineVariationTask('variations.update', stillDue);

function startUpdating(context: Context, subjects: readonly Subject[]): Promise<BulkRun[]> {
  return startRuns(context, updateTask, ['Updating', 'Updated'], subjects);
}

/** Updates one locale of a page, or else all that wait and that the caller may edit. Says how many. */
export const updatePageVariations = defineOperation({
  permission: 'pages.edit',
  async run(
    context,
    { pageId, locale }: { pageId: string; locale?: string | null },
  ): Promise<number> {
    if (locale) {
      await bringUpToDate(context, [await lockForEditing(context, { pageId, locale })]);
      return 1;
    }
    const page = await lockPage(context.db, pageId);
    if (!(await hasAccess(context, 'pages.read', page))) throw pageNotFound();
    const waiting = await context.db
      .selectFrom('variationUpdates')
      .select(['pageId as id', 'pageId as subjectId', 'locale'])
      .where('pageId', '=', page.id)
      .execute();
    const subjects = await filterAccessible(context, 'pages.edit', waiting);
    const due = await stillDue(context, subjects, await openVariations(context, subjects));
    await bringUpToDate(context, due);
    return due.length;
  },
});

/** Has a worker update all that wait on a site and that the caller may edit, whenever they are due. */
export const updateSiteVariations = defineOperation({
  permission: 'pages.edit',
  async run(context, siteId: string): Promise<BulkRun[]> {
    const site = await requireSubtree(context, { siteId });
    const waiting = await context.db
      .selectFrom('variationUpdates')
      .innerJoin('pages', 'pages.id', 'pageId')
      .select(['pageId as subjectId', 'locale'])
      .where(isInSubtree('pageId', site))
      .where('deletedAt', 'is', null)
      .where(isAccessible(context, 'pages.edit', 'pageId', { localeColumn: 'locale' }))
      .orderBy('locale')
      .orderBy('name')
      .execute();
    return startUpdating(context, waiting);
  },
});

/** Hands what is due to runs. One that is refused, as while it is checked out, is due again in an hour. */
export const startUpdates: Job = {
  schedule: '* * * * *',
  run: (worker) =>
    inTransaction(worker, async (context) => {
      const due = await context.db
        .updateTable('variationUpdates')
        .set({ dueAt: sql`now() + interval '1 hour'` })
        .where('dueAt', '<=', sql<Date>`now()`)
        .returning(['pageId as subjectId', 'locale'])
        .execute();
      await startUpdating(context, due);
    }),
};
