import { isDeepStrictEqual } from 'node:util';
import { toParts, type PageContent } from '@waystation/content';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { batches, fromExcluded, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { HookChain } from '../../platform/hooks';
import { changedKeys } from '../../platform/revisions';
import { saveVersions } from '../workflow/versions';
import { applyContent } from './edits/applyEdits';
import { pageType, type Page } from './page';
import { subjectOf, type PageSubject } from './pageHooks';
import { loadPageScopes } from './pageScope';
import { storeName } from './storeName';

export interface DraftChange {
  page: Page;
  locale: string;
  /** Checked and cleaned already. */
  content: PageContent;
  name?: string;
}

function changesContent({ page, locale, content }: DraftChange): boolean {
  return !isDeepStrictEqual(page.drafts.get(locale)?.content, content);
}

function changesName({ page, name }: DraftChange): boolean {
  return name !== undefined && name !== page.name;
}

function changedParts({ page, locale, content }: DraftChange): string[] {
  const stored = page.drafts.get(locale);
  return stored ? changedKeys(toParts(stored.content), toParts(content)) : [];
}

async function writeContents(context: Context, changes: readonly DraftChange[]): Promise<void> {
  const rows = changes.map((change) => {
    const stored = change.page.drafts.get(change.locale);
    const revision = (stored?.revision ?? 0) + 1;
    const touched = Object.fromEntries(changedParts(change).map((part) => [part, revision]));
    return {
      pageId: change.page.id,
      locale: change.locale,
      isSource: change.locale === change.page.sourceLocale,
      content: jsonb(change.content),
      revision,
      fieldRevisions: jsonb({ ...stored?.fieldRevisions, ...touched }),
      updatedBy: context.actor.name,
    };
  });
  const updates = fromExcluded(['content', 'revision', 'fieldRevisions', 'updatedAt', 'updatedBy']);
  const drafts = await context.db
    .insertInto('pageDrafts')
    .values(rows)
    .onConflict((conflict) => conflict.columns(['pageId', 'locale']).doUpdateSet(updates))
    .returningAll()
    .execute();
  const pages = new Map(changes.map(({ page }) => [page.id, page]));
  for (const draft of drafts) pages.get(draft.pageId)?.drafts.set(draft.locale, draft);

  const snapshots = drafts.map(({ pageId, locale, content }) => ({
    subjectId: pageId,
    locale,
    content,
  }));
  await saveVersions(context, pageType.entityType, snapshots);
  await audit(
    context,
    snapshots.map(({ subjectId, locale }) => ({
      action: 'pages.save',
      subjectId,
      details: { locale },
    })),
  );
}

async function write(context: Context, changes: readonly DraftChange[]): Promise<void> {
  for (const { page, name = page.name } of changes.filter(changesName))
    await storeName(context, page, name);
  for (const batch of batches(changes.filter(changesContent))) await writeContents(context, batch);
}

async function writeWithHooks(
  context: Context,
  hooks: HookChain<PageSubject>,
  changes: readonly DraftChange[],
): Promise<void> {
  const scopeOf = await loadPageScopes(context);
  for (const { page, locale, content, name = page.name } of changes) {
    const previous = page.drafts.size > 0 ? subjectOf(page, locale) : undefined;
    try {
      const wanted = await hooks.beforeSave(
        { ...subjectOf(page, locale, content), name },
        previous,
      );
      const checked = applyContent(scopeOf(page.type), content, wanted.content);
      await write(context, [{ page, locale, content: checked, name: wanted.name }]);
      await hooks.afterSave(subjectOf(page, locale), previous);
    } catch (error) {
      if (!(error instanceof WaystationError)) throw error;
      // An import finds the page's line by this.
      throw new WaystationError(error.code, error.message, { ...error.details, entityId: page.id });
    }
  }
}

/** Saves drafts of locked pages, each with its hooks, version and audit entry, and updates the pages. */
export async function storeDrafts(context: Context, all: readonly DraftChange[]): Promise<void> {
  const changes = all.filter((change) => changesContent(change) || changesName(change));
  const hooks = HookChain.of(context, 'page');
  await (hooks.isEmpty ? write(context, changes) : writeWithHooks(context, hooks, changes));
}
