import { isDeepStrictEqual } from 'node:util';
import { toParts, type PageContent } from '@waystation/content';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { batches } from '../../platform/database/expressions';
import { insertRows } from '../../platform/database/insertRows';
import { WaystationError } from '../../platform/errors';
import { HookChain } from '../../platform/hooks';
import { changedKeys } from '../../platform/revisions';
import { saveVersions } from '../workflow/versions';
import { applyContent } from './edits/applyEdits';
import { pageType, type DraftedPage } from './page';
import { subjectOf, type PageSubject } from './pageHooks';
import { loadPageScopes } from './pageScope';
import { storeName } from './storeName';

export interface DraftChange {
  page: DraftedPage;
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
  const [updatedAt, updatedBy] = [new Date(), context.actor.name];
  const rows = changes.map((change) => {
    const { page, locale, content } = change;
    const stored = page.drafts.get(locale);
    const revision = (stored?.revision ?? 0) + 1;
    const touched = Object.fromEntries(changedParts(change).map((part) => [part, revision]));
    const row = {
      pageId: page.id,
      locale,
      isSource: locale === page.sourceLocale,
      content,
      revision,
      fieldRevisions: { ...stored?.fieldRevisions, ...touched },
      updatedAt,
      updatedBy,
    };
    page.drafts.set(locale, { ...row, title: content.fields.title });
    return row;
  });
  await insertRows(context.db, 'pageDrafts', rows, { replacing: ['pageId', 'locale'] });

  const snapshots = rows.map(({ pageId, locale, content }) => ({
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
