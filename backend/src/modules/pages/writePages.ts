import { pageNameSchema, toParts } from '@waystation/content';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { HookChain } from '../../platform/hooks';
import { selectionSchema, type Selection } from '../../platform/lists';
import { defineOperation } from '../../platform/operations';
import { mergeParts } from '../../platform/revisions';
import { requireAccess } from '../identity/access/checkAccess';
import { knownTag, loadLocales } from '../localization/locales';
import { loadPublications, unpublish } from '../workflow/publishing';
import { moveToBin } from '../workflow/recycleBin';
import { cleanEdits, withCleanEdits } from './edits/applyEdits';
import { bodyPart, draftInputSchema, editsFrom, type DraftInput } from './edits/draftInput';
import { storeEmbeddedImages } from './edits/storeEmbeddedImages';
import { lockPageDraft } from './lockPageDraft';
import { loadPages, lockPage, pageType, sourceDraftOf, type Draft, type DraftedPage } from './page';
import { subjectOf } from './pageHooks';
import { publishablePages } from './publishablePages';
import { selectedPageIds, type PageFilter } from './readPages';
import { storeDrafts } from './storeDrafts';

export async function localeOf(
  { db }: Context,
  page: DraftedPage,
  locale?: string | null,
): Promise<string> {
  if (locale == null) return page.sourceLocale;
  return page.drafts.has(locale) ? locale : knownTag(await loadLocales(db), locale);
}

/** Someone who wrote `body` is told of trouble by that name, and not by its block's. */
function blamingBody(part: string, error: unknown): unknown {
  if (!(error instanceof WaystationError) || !error.details.fields) return error;
  const entries = Object.entries(error.details.fields);
  const fields = Object.fromEntries(
    entries.map(([name, text]) => [name === part ? 'body' : name, text]),
  );
  return new WaystationError(error.code, error.message, { ...error.details, fields });
}

interface DraftEdits extends DraftInput {
  id: string;
  locale?: string;
  baseRevision: number;
}

/** Saves to the source or to a detached variation. Nothing that is live changes. */
export const updatePageDraft = defineOperation({
  permission: 'pages.edit',
  schema: draftInputSchema,
  async run(context, { id, baseRevision, ...input }: DraftEdits): Promise<Draft> {
    const { page, scope } = await lockPageDraft(context, id, input.locale);
    const locale = await localeOf(context, page, input.locale);
    await requireAccess(context, 'pages.edit', [{ id, locale }]);
    const draft = page.drafts.get(locale);
    if (!draft)
      throw invalidField(
        'locale',
        `${locale} follows the source's structure. Edit it in Localization Details.`,
      );

    const stored = toParts(draft.content);
    try {
      const given = await storeEmbeddedImages(
        context,
        scope,
        editsFrom(scope, draft.content, input),
      );
      // Cleaned first, so that sending the same save twice is no conflict.
      const edits = cleanEdits(scope, stored, given);
      // An order only sorts what is there, so the last one wins and nothing is lost.
      const contested = Object.entries(edits).filter(([part]) => !part.startsWith('order:'));
      mergeParts(draft, stored, Object.fromEntries(contested), baseRevision);
      const content = withCleanEdits(scope, draft.content, edits);
      await storeDrafts(context, [{ page, locale, content }]);
    } catch (error) {
      throw input.body === undefined
        ? error
        : blamingBody(bodyPart(draft.content, scope.cmsSite), error);
    }
    return page.drafts.get(locale) ?? draft;
  },
});

export const renamePage = defineOperation({
  permission: 'pages.edit',
  schema: object({ name: pageNameSchema }),
  async run(context, { id, name }: { id: string; name: string }) {
    const page = await lockPage(context.db, id);
    const { locale, content } = sourceDraftOf(page);
    await requireAccess(context, 'pages.edit', [{ id, locale }]);
    await storeDrafts(context, [{ page, locale, content, name }]);
  },
});

async function markDeleted(context: Context, ids: readonly string[]): Promise<void> {
  const { db, changes } = context;
  const deleted = await db
    .updateTable('pages')
    .set({ deletedAt: new Date() })
    .from('pageDrafts')
    .whereRef('pageId', '=', 'id')
    .whereRef('locale', '=', 'sourceLocale')
    .where(isAnyOf('id', ids))
    .returning(['id', 'name', 'title'])
    .execute();
  await moveToBin(context, pageType.entityType, deleted);
  const wereLive = await loadPublications(db, ids);
  await unpublish(context, publishablePages, wereLive);
  await audit(
    context,
    deleted.map(({ id, name }) => ({ action: 'pages.delete', subjectId: id, details: { name } })),
  );
  await changes.announce(db, 'pages');
}

/** Takes pages off the live site and moves them to the recycle bin. */
export const deletePages = defineOperation({
  permission: 'pages.edit',
  schema: selectionSchema,
  async run(context, selection: Selection<PageFilter>): Promise<number> {
    const { db } = context;
    const selected = await db
      .selectFrom('pages')
      .select(['id', 'sourceLocale as locale'])
      .where(isAnyOf('id', await selectedPageIds(context, selection)))
      .where('deletedAt', 'is', null)
      .orderBy('id')
      .forNoKeyUpdate()
      .execute();
    await requireAccess(context, 'pages.edit', selected);
    const ids = selected.map(({ id }) => id);
    const hooks = HookChain.of(context, 'page');
    const subjects = hooks.isEmpty ? [] : (await loadPages(db, ids)).map((page) => subjectOf(page));
    await hooks.aroundDelete(subjects, () => markDeleted(context, ids));
    return ids.length;
  },
});
