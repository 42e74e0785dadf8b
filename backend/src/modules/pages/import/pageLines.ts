import { sql } from 'kysely';
import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import { batches } from '../../../platform/database/expressions';
import { requirePermission } from '../../../platform/operations';
import { defineBundleKind, type ImportRun } from '../../bundles/bundleKind';
import { atLine, badLine } from '../../bundles/lineErrors';
import { loadNamedIds } from '../../bundles/namedIds';
import { loadContentTypes, requireContentType } from '../../contentTypes/readTypes';
import { requireAccess } from '../../identity/access/checkAccess';
import { keepWithinReach } from '../../identity/access/newItems';
import { defaultTagOf, knownTag, loadLocales, type Locale } from '../../localization/locales';
import { openEntities } from '../../localization/openEntities';
import { loadPages, pageType, type Page } from '../page';
import { loadPageScopes } from '../pageScope';
import { importDrafts, readDrafts, type DraftChanges } from './importDrafts';
import { importTranslations } from './importTranslations';
import type { ImportedPage, PageImport } from './pageImport';
import { pageLineSchema, type PageLine } from './pageLineSchema';

const batchSize = 100;

/** All pages exist before any body is read, so that a link may point to a later line. */
async function createMissingPages(
  context: Context,
  lines: readonly PageLine[],
  locales: readonly Locale[],
): Promise<void> {
  const names = await loadNamedIds(context.db, 'page');
  const types = await loadContentTypes(context.db);
  const rows = [];
  for (const line of lines.filter(({ name }) => !names.has(name))) {
    if (line.title === undefined)
      throw badLine(line, `The new page "${line.name}" needs a "title".`);
    const sourceLocale = await atLine(line, () =>
      knownTag(locales, line.sourceLocale ?? defaultTagOf(locales)),
    );
    const { key: type } = await atLine(line, () =>
      requireContentType(types, 'page', line.type ?? 'page'),
    );
    rows.push({ name: line.name, type, sourceLocale, createdBy: context.actor.name });
  }
  for (const batch of batches(rows)) {
    const pages = await context.db
      .insertInto('pages')
      .values(batch)
      .returning(['id', 'name'])
      .execute();
    await keepWithinReach(
      context,
      'pages.edit',
      pages.map(({ id }) => id),
    );
    await audit(
      context,
      pages.map(({ id, name }) => ({ action: 'pages.create', subjectId: id, details: { name } })),
    );
  }
}

function importedPage(
  line: PageLine,
  page: Page,
  locales: readonly Locale[],
  { publishAll }: ImportRun,
): ImportedPage {
  if (line.sourceLocale && knownTag(locales, line.sourceLocale) !== page.sourceLocale) {
    throw badLine(
      line,
      `The source locale of "${page.name}" is ${page.sourceLocale}, and cannot change.`,
    );
  }
  if (line.type && line.type !== page.type)
    throw badLine(line, `The type of "${page.name}" is ${page.type}, and cannot change.`);
  const seen = new Set<string>();
  const translations = Object.entries(line.translations ?? {}).map(([tag, translation]) => {
    const locale = knownTag(locales, tag);
    if (locale === page.sourceLocale)
      throw badLine(
        line,
        `${locale} is the page's source locale, so it cannot be in "translations".`,
      );
    if (seen.has(locale)) throw badLine(line, `"translations" has ${locale} twice.`);
    seen.add(locale);
    return { ...translation, locale, publish: publishAll || translation.publish === true };
  });
  return {
    line,
    page,
    translations,
    isNew: page.drafts.size === 0,
    publish: publishAll || line.publish === true,
  };
}

async function openPages(
  { context, run, pages: names }: PageImport,
  lines: readonly PageLine[],
  locales: readonly Locale[],
): Promise<ImportedPage[]> {
  const ids = lines.map(({ name }) => names.idOf(name));
  const loaded = await loadPages(context.db, ids, { lock: true });
  const sources = loaded.map(({ id, sourceLocale }) => ({ id, locale: sourceLocale }));
  await requireAccess(context, 'pages.edit', sources);
  const byName = new Map(loaded.map((page) => [page.name, page]));
  const pages: ImportedPage[] = [];
  for (const line of lines) {
    const page = byName.get(line.name);
    if (!page)
      throw badLine(line, 'Someone deleted or renamed this page during the import. Import again.');
    pages.push(await atLine(line, () => importedPage(line, page, locales, run)));
  }
  const translated = pages.filter(({ isNew, translations }) => !isNew && translations.length > 0);
  const entities = await openEntities(
    context,
    pageType,
    translated.map(({ page }) => page.id),
  );
  return pages.map((one) => ({ ...one, entity: entities.get(one.page.id) }));
}

async function storeBatch(
  job: PageImport,
  pages: readonly ImportedPage[],
  drafts: DraftChanges,
): Promise<void> {
  await importDrafts(job, pages, drafts);
  await importTranslations(job, pages);
}

export const pageLines = defineBundleKind({
  kind: 'page',
  schema: pageLineSchema,
  caseless: ['name'],
  identify: ({ name }) => name,
  async import(context, lines, run) {
    const { db } = context;
    requirePermission(context, 'pages.edit');
    const locales = await loadLocales(db);
    await createMissingPages(context, lines, locales);
    const job = {
      context,
      run,
      scopeOf: await loadPageScopes(context),
      pages: await loadNamedIds(db, 'page'),
      documents: await loadNamedIds(db, 'document'),
    };

    const [first = [], ...rest] = batches(lines, batchSize);
    let pages = await openPages(job, first, locales);
    let drafts = await readDrafts(job, pages);
    for (const following of [...rest, []]) {
      const next = following.length > 0 ? await openPages(job, following, locales) : [];
      // A plan that was kept from when the tables were small would read them whole for every row.
      if (rest.length > 0) await sql`discard plans`.execute(db);
      // This process cleans the next batch whenever it would wait for PostgreSQL.
      const work = [readDrafts(job, next), storeBatch(job, pages, drafts)] as const;
      // Neither may go on writing once a failure of the other has ended the transaction.
      [drafts] = await Promise.all(work).finally(() => Promise.allSettled(work));
      pages = next;
    }
  },
});
