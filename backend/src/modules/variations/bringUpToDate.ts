import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { groupBy } from '../../platform/groupBy';
import { linkedDraftOf } from '../pages/linkedVersions';
import { pageType } from '../pages/page';
import { storeMarks } from '../pages/variationMarks';
import { requireNotCheckedOut } from '../workflow/exclusiveEditing';
import { idsOf } from '../workflow/subject';
import { outdateSubmissions } from '../workflow/submissions';
import { sealVersions } from '../workflow/versions';
import { copyPictures } from './copyPictures';
import { forgetUpdates } from './planUpdates';
import { loadPolicies } from './policy';
import { noteNews } from './tellTranslators';
import { auditVariations, type OpenVariation } from './variation';

/** Starting a variation is no work on its text, so it bars nobody from approving that. */
async function addFirstVersions(
  context: Context,
  variations: readonly OpenVariation[],
): Promise<void> {
  const starter = { ...context, actor: { ...context.actor, id: null } };
  for (const [source, own] of groupBy(variations, ({ page }) => page.sourceLocale)) {
    const drafts = own.map((one) => ({ ...one, content: linkedDraftOf(one, one.scope) }));
    await sealVersions(starter, pageType.entityType, drafts, `Created from ${localeName(source)}`);
  }
}

/**
 * Makes locked variations exist and follow the live source, with their sites' options. It writes no
 * text and no detached draft, and publishes nothing. The caller has checked the permission.
 */
export async function bringUpToDate(
  context: Context,
  variations: readonly OpenVariation[],
): Promise<void> {
  if (variations.length === 0) return;
  await requireNotCheckedOut(
    context,
    variations.filter(({ isDetached }) => !isDetached),
  );
  const policies = await loadPolicies(context.db, idsOf(variations));

  const marked = variations.filter(({ page, locale }) => page.marks.has(locale));
  await storeMarks(
    context.db,
    ['isDeleted', 'heldVersionId'],
    marked.map(({ subjectId, locale }) => ({ subjectId, locale })),
  );
  for (const { page, locale } of marked)
    page.marks.set(locale, {
      pictures: {},
      ...page.marks.get(locale),
      isDeleted: false,
      held: null,
    });
  await copyPictures(context, variations, (one) => policies.of(one).copiesPictures);
  await addFirstVersions(
    context,
    variations.filter(({ exists, isDeleted }) => !exists && !isDeleted),
  );

  await outdateSubmissions(context, pageType.entityType, idsOf(variations));
  await forgetUpdates(context.db, variations);
  await noteNews(
    context,
    variations.filter((one) => policies.of(one).notifiesTranslators),
  );
  for (const [existed, own] of groupBy(variations, ({ exists }) => exists))
    await auditVariations(context, existed ? 'update' : 'create', own);
}
