import { isDeepStrictEqual } from 'node:util';
import type { PageContent } from '@waystation/content';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { batches, fromExcluded, jsonb } from '../../platform/database/expressions';
import { saveVersions } from '../workflow/versions';
import { pageType, type Page } from './page';
import { textOfPage, type PageText } from './pageText';

export interface DraftChange {
  page: Page;
  locale: string;
  content: PageContent;
}

function changedParts({ page, locale, content }: DraftChange): string[] {
  const stored = page.drafts.get(locale);
  if (!stored) return [];
  const [before, after] = [textOfPage(stored.content), textOfPage(content)];
  return (Object.keys(after) as (keyof PageText)[]).filter((part) => before[part] !== after[part]);
}

/** Saves drafts of locked pages, each with its version and audit entry, and updates the pages. */
export async function storeDrafts(context: Context, all: readonly DraftChange[]): Promise<void> {
  const changed = all.filter(
    ({ page, locale, content }) => !isDeepStrictEqual(page.drafts.get(locale)?.content, content),
  );
  const pages = new Map(changed.map(({ page }) => [page.id, page]));
  const updates = fromExcluded(['content', 'revision', 'fieldRevisions', 'updatedAt', 'updatedBy']);

  for (const changes of batches(changed)) {
    const rows = changes.map((change) => {
      const stored = change.page.drafts.get(change.locale);
      const revision = (stored?.revision ?? 0) + 1;
      const touched = Object.fromEntries(changedParts(change).map((part) => [part, revision]));
      return {
        pageId: change.page.id,
        locale: change.locale,
        content: jsonb(change.content),
        revision,
        fieldRevisions: jsonb({ ...stored?.fieldRevisions, ...touched }),
        updatedBy: context.actor.name,
      };
    });
    const drafts = await context.db
      .insertInto('pageDrafts')
      .values(rows)
      .onConflict((conflict) => conflict.columns(['pageId', 'locale']).doUpdateSet(updates))
      .returningAll()
      .execute();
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
}
