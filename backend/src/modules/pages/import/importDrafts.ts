import { setImmediate } from 'node:timers/promises';
import { atLine, atLines, badLine } from '../../bundles/lineErrors';
import { requireAccess } from '../../identity/access/checkAccess';
import { publish } from '../../workflow/publishing';
import type { Subject } from '../../workflow/subject';
import { withSharedFields } from '../composeVariation';
import { emptyContent } from '../edits/draftInput';
import { publishedSourceOf, sourceDraftOf, type Page } from '../page';
import { publishablePages } from '../publishablePages';
import { storeDrafts, type DraftChange } from '../storeDrafts';
import { importedContent, type ContentLine } from './importedContent';
import { linesById, type ImportedPage, type PageImport } from './pageImport';

type Translation = ImportedPage['translations'][number];

/** What a batch of lines makes of its pages' drafts. */
export type DraftChanges = Record<'sources' | 'detached', DraftChange[]>;

async function changeOf(
  job: PageImport,
  page: Page,
  locale: string,
  given: ContentLine,
  source?: DraftChange,
): Promise<DraftChange> {
  const scope = job.scopeOf(page.type);
  const template = given.template ?? source?.content.template;
  const stored = page.drafts.get(locale)?.content ?? emptyContent(scope, template);
  return { page, locale, content: await importedContent(job, scope, stored, given) };
}

/** What a variation starts with when it becomes detached. No source draft may go live that way. */
function startingText(
  { line, page, publish, entity }: ImportedPage,
  translation: Translation,
  draft: DraftChange,
): ContentLine {
  const linked = entity?.translations.get(translation.locale);
  const live = publish ? draft : page.live.get(page.sourceLocale);
  const source = live ?? (translation.publish ? undefined : draft);
  const title = translation.title ?? (linked?.get('title')?.value || source?.content.fields.title);
  if (!title) throw badLine(line, `The translation into ${translation.locale} needs a "title".`);
  return { title, description: translation.description ?? linked?.get('description')?.value };
}

/**
 * Checks and cleans the sources, and each translation that brings blocks or whose variation is detached
 * already. Of the database it needs no more than to store the pictures that a text carries.
 */
export async function readDrafts(
  job: PageImport,
  pages: readonly ImportedPage[],
): Promise<DraftChanges> {
  const changes: DraftChanges = { sources: [], detached: [] };
  for (const one of pages) {
    // Other requests get their turn, and so does the batch that is being stored.
    await setImmediate();
    const { line, page } = one;
    const source = await atLine(line, () => changeOf(job, page, page.sourceLocale, line));
    changes.sources.push(source);
    for (const translation of one.translations) {
      const { locale } = translation;
      const isStored = page.drafts.has(locale);
      if (!isStored && translation.body === undefined && !translation.placeholders) continue;
      if (translation.paragraphs || translation.captions || translation.segments)
        throw badLine(
          line,
          `${locale} is detached, so it takes a "body" or "placeholders", and no "paragraphs", "captions" or "segments".`,
        );
      const text = isStored
        ? translation
        : { ...translation, ...startingText(one, translation, source) };
      changes.detached.push(await atLine(line, () => changeOf(job, page, locale, text, source)));
    }
  }
  return changes;
}

/** Saves the drafts, and publishes the sources that ask for it. */
export async function importDrafts(
  { context }: PageImport,
  pages: readonly ImportedPage[],
  { sources, detached }: DraftChanges,
): Promise<void> {
  const items = detached.map(({ page, locale }) => ({ id: page.id, locale }));
  await requireAccess(context, 'pages.edit', items);
  await atLines(linesById(pages), async () => {
    await storeDrafts(context, sources);
    const published = pages
      .filter((one) => one.publish)
      .map(({ page }) => ({ ...sourceDraftOf(page), subjectId: page.id, page }));
    await publish(context, publishablePages, published);
    for (const { page, locale } of published) page.live.set(locale, sourceDraftOf(page));
    await storeDrafts(context, detached);
  });
}

/** Publishes the detached translations that ask for it, and gives them. */
export async function publishDetached(
  { context, scopeOf }: PageImport,
  pages: readonly ImportedPage[],
): Promise<Subject[]> {
  const snapshots = pages.flatMap(({ page, translations }) =>
    translations.flatMap(({ locale, publish }) => {
      const own = publish && page.drafts.get(locale)?.content;
      if (!own) return [];
      const content = withSharedFields(own, publishedSourceOf(page, locale), scopeOf(page.type));
      return { subjectId: page.id, locale, content };
    }),
  );
  await atLines(linesById(pages), () => publish(context, publishablePages, snapshots));
  return snapshots;
}
