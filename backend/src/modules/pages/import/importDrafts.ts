import type { PageContent } from '@waystation/content';
import { atLine, badLine } from '../../bundles/lineErrors';
import type { Entity } from '../../localization/entity';
import { openEntities } from '../../localization/openEntities';
import { publish } from '../../workflow/publishing';
import { pageType, sourceDraftOf } from '../page';
import { emptyContent, withText, type PageText } from '../pageText';
import { publishablePages } from '../publishPages';
import { storeDrafts, type DraftChange } from '../storeDrafts';
import { withLinkIds, type ImportedPage, type PageImport } from './pageImport';

function imported(
  { cmsSite, names }: PageImport,
  stored: PageContent | undefined,
  text: Partial<PageText>,
): PageContent {
  const content = withText(stored ?? emptyContent(cmsSite), text, cmsSite);
  if (text.body === undefined) return content;
  const placeholders = Object.entries(content.placeholders).map(([id, blocks]) => [
    id,
    blocks.map((block) => ({ ...block, html: withLinkIds(block.html, names) })),
  ]);
  return { ...content, placeholders: Object.fromEntries(placeholders) };
}

/** Saves the sources, and publishes those that ask for it. */
export async function importSources(
  scope: PageImport,
  pages: readonly ImportedPage[],
): Promise<void> {
  const changes: DraftChange[] = [];
  for (const { line, page } of pages) {
    const locale = page.sourceLocale;
    changes.push({
      page,
      locale,
      content: await atLine(line, () => imported(scope, page.drafts.get(locale)?.content, line)),
    });
  }
  await storeDrafts(scope.context, changes);

  const published = pages
    .filter(({ publish }) => publish)
    .map(({ page }) => ({ page, draft: sourceDraftOf(page) }));
  await publish(
    scope.context,
    publishablePages,
    published.map(({ page, draft }) => ({
      subjectId: page.id,
      locale: draft.locale,
      content: draft.content,
    })),
  );
  for (const { page, draft } of published) page.live.set(draft.locale, draft);
}

/** What a variation starts with when it becomes detached. No source draft may go live that way. */
function startingText(
  { line, page }: ImportedPage,
  translation: ImportedPage['translations'][number],
  entity?: Entity,
): Partial<PageText> {
  const linked = entity?.translations.get(translation.locale);
  const source =
    page.live.get(page.sourceLocale) ?? (translation.publish ? undefined : sourceDraftOf(page));
  const title = translation.title ?? (linked?.get('title')?.value || source?.content.fields.title);
  if (!title) throw badLine(line, `The translation into ${translation.locale} needs a "title".`);
  return { title, description: translation.description ?? linked?.get('description')?.value };
}

/** Saves each translation that brings a body, or whose variation is detached already. */
export async function importDetached(
  scope: PageImport,
  pages: readonly ImportedPage[],
): Promise<void> {
  const storedIds = pages
    .filter(({ isNew, translations }) => !isNew && translations.length > 0)
    .map(({ page }) => page.id);
  const entities = await openEntities(scope.context, pageType, storedIds);
  const changes: DraftChange[] = [];
  for (const one of pages) {
    const { line, page } = one;
    for (const translation of one.translations) {
      const { locale } = translation;
      const stored = page.drafts.get(locale)?.content;
      if (!stored && translation.body === undefined) continue;
      if (translation.paragraphs)
        throw badLine(line, `${locale} is detached, so it takes a "body" and no "paragraphs".`);
      const text = stored
        ? translation
        : { ...translation, ...startingText(one, translation, entities.get(page.id)) };
      changes.push({
        page,
        locale,
        content: await atLine(line, () => imported(scope, stored, text)),
      });
    }
  }
  await storeDrafts(scope.context, changes);
}
