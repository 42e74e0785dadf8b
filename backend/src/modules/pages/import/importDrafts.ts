import { atLine, atLines, badLine } from '../../bundles/lineErrors';
import { requireAccess } from '../../identity/access/checkAccess';
import type { Entity } from '../../localization/entity';
import { openEntities } from '../../localization/openEntities';
import { publish } from '../../workflow/publishing';
import { emptyContent } from '../edits/draftInput';
import { pageType, sourceDraftOf, type Page } from '../page';
import { publishablePages } from '../publishablePages';
import { storeDrafts, type DraftChange } from '../storeDrafts';
import { importedContent, type ContentLine } from './importedContent';
import { linesById, type ImportedPage, type PageImport } from './pageImport';

async function changeOf(
  job: PageImport,
  page: Page,
  locale: string,
  given: ContentLine,
): Promise<DraftChange> {
  const scope = job.scopeOf(page.type);
  const template = given.template ?? page.drafts.get(page.sourceLocale)?.content.template;
  const stored = page.drafts.get(locale)?.content ?? emptyContent(scope, template);
  return { page, locale, content: await importedContent(job, scope, stored, given) };
}

/** Saves the sources, and publishes those that ask for it. */
export async function importSources(
  job: PageImport,
  pages: readonly ImportedPage[],
): Promise<void> {
  const changes: DraftChange[] = [];
  for (const { line, page } of pages)
    changes.push(await atLine(line, () => changeOf(job, page, page.sourceLocale, line)));

  await atLines(linesById(pages), async () => {
    await storeDrafts(job.context, changes);
    const published = pages
      .filter((one) => one.publish)
      .map(({ page }) => ({ ...sourceDraftOf(page), subjectId: page.id, page }));
    await publish(job.context, publishablePages, published);
    for (const { page, locale } of published) page.live.set(locale, sourceDraftOf(page));
  });
}

/** What a variation starts with when it becomes detached. No source draft may go live that way. */
function startingText(
  { line, page }: ImportedPage,
  translation: ImportedPage['translations'][number],
  entity?: Entity,
): ContentLine {
  const linked = entity?.translations.get(translation.locale);
  const source =
    page.live.get(page.sourceLocale) ?? (translation.publish ? undefined : sourceDraftOf(page));
  const title = translation.title ?? (linked?.get('title')?.value || source?.content.fields.title);
  if (!title) throw badLine(line, `The translation into ${translation.locale} needs a "title".`);
  return { title, description: translation.description ?? linked?.get('description')?.value };
}

/** Saves each translation that brings blocks, or whose variation is detached already. */
export async function importDetached(
  job: PageImport,
  pages: readonly ImportedPage[],
): Promise<void> {
  const storedIds = pages
    .filter(({ isNew, translations }) => !isNew && translations.length > 0)
    .map(({ page }) => page.id);
  const entities = await openEntities(job.context, pageType, storedIds);
  const changes: DraftChange[] = [];
  for (const one of pages) {
    const { line, page } = one;
    for (const translation of one.translations) {
      const { locale } = translation;
      const stored = page.drafts.get(locale)?.content;
      if (!stored && translation.body === undefined && !translation.placeholders) continue;
      if (translation.paragraphs || translation.captions || translation.segments)
        throw badLine(
          line,
          `${locale} is detached, so it takes a "body" or "placeholders", and no "paragraphs", "captions" or "segments".`,
        );
      const text = stored
        ? translation
        : { ...translation, ...startingText(one, translation, entities.get(page.id)) };
      changes.push(await atLine(line, () => changeOf(job, page, locale, text)));
    }
  }
  const items = changes.map(({ page, locale }) => ({ id: page.id, locale }));
  await requireAccess(job.context, 'pages.edit', items);
  await atLines(linesById(pages), () => storeDrafts(job.context, changes));
}
