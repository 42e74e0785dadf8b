import { segmentsOf, type PageContent } from '@waystation/content';
import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { invalidField } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { storeTranslations, type TranslationChange } from '../localization/storeTranslations';
import { composePreview, publishedTextCheck } from '../pages/composeVariation';
import { applyContent } from '../pages/edits/applyEdits';
import { linkedDraftOf } from '../pages/linkedVersions';
import { pageType, publishedSourceOf, sourceDraftOf } from '../pages/page';
import { storeDrafts } from '../pages/storeDrafts';
import { storeMarks } from '../pages/variationMarks';
import { sealVersions } from '../workflow/versions';
import { forgetUpdates } from './planUpdates';
import {
  auditVariations,
  lockForEditing,
  type OpenVariation,
  type VariationKey,
} from './variation';

/** A detached segment is measured against the source as a whole, so each one's state is put in those terms. */
async function restate(
  { db, actor }: Context,
  { page, locale, entity, scope }: OpenVariation,
  source: PageContent,
  content: PageContent,
): Promise<TranslationChange[]> {
  const sourceTexts = new Map(
    segmentsOf(source, scope).map(({ address, value }) => [address, value]),
  );
  const wasPublished = publishedTextCheck(db, page, scope);
  const isHeld = Boolean(page.marks.get(locale)?.held);
  const changes: TranslationChange[] = [];
  for (const { address: fieldName, value } of segmentsOf(content, scope)) {
    const stored = entity.translations.get(locale)?.get(fieldName);
    const { note = null, origin = null } = stored ?? {};
    const segment = { entity, locale, fieldName, value, note, origin };
    if (!stored?.value) {
      changes.push({
        ...segment,
        state: 'UNTRANSLATED',
        translatedFrom: entity.stamp,
        updatedBy: actor.name,
      });
      continue;
    }
    const { state, translatedFrom, updatedBy } = stored;
    const isCurrent = translatedFrom === sourceTexts.get(fieldName);
    const isFromDraft = !isCurrent && !(await wasPublished(fieldName, translatedFrom));
    changes.push({
      ...segment,
      updatedBy,
      state: isFromDraft && state === 'APPROVED' ? 'REVIEW_PENDING' : state,
      translatedFrom: isCurrent && !isHeld ? entity.stamp : translatedFrom,
    });
  }
  return changes;
}

/** The copy is of the published source where there is one, so that no source draft gets out through it. */
export async function detach(context: Context, variation: OpenVariation): Promise<void> {
  const { db } = context;
  const { page, subjectId, locale, entity, scope } = variation;
  const source = publishedSourceOf(page, locale) ?? sourceDraftOf(page).content;
  const content = applyContent(scope, source, composePreview(variation, scope, { source }));
  const seal = (draft: unknown, comment?: string): Promise<unknown> =>
    sealVersions(context, pageType.entityType, [{ subjectId, locale, content: draft }], comment);

  if (variation.exists) await seal(linkedDraftOf(variation, scope));
  await storeTranslations(db, [entity], await restate(context, variation, source, content));
  await storeDrafts(context, [{ page, locale, content }]);
  await seal(page.drafts.get(locale)?.content, `Detached from ${localeName(page.sourceLocale)}`);
  await storeMarks(db, ['heldVersionId'], [{ subjectId, locale }]);
  await forgetUpdates(db, [variation]);
  await auditVariations(context, 'detach', [variation]);
}

/** Gives a linked variation blocks of its own. What is live stays as it is. */
export const detachVariation = defineOperation({
  permission: 'pages.edit',
  async run(context, key: VariationKey) {
    const variation = await lockForEditing(context, key);
    if (variation.isDetached)
      throw invalidField('locale', `${localeName(variation.locale)} is detached already.`);
    await detach(context, variation);
  },
});
