import type { PageContent } from '@waystation/content';
import { localeName } from '@waystation/translation';
import { sql, type Selectable } from 'kysely';
import type { Database, Tables } from '../../platform/database/connect';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { ownServiceId, type EntityType } from '../localization/definitions';
import type { Marks } from './variationMarks';

export const pageType: EntityType = { serviceId: ownServiceId, entityType: 'page' };

export type Draft = Omit<Selectable<Tables['pageDrafts']>, 'contentHash' | 'mentions'>;

export type LocaleValues = Pick<
  Selectable<Tables['pageLocaleValues']>,
  'fields' | 'revision' | 'fieldRevisions'
>;

export interface Page {
  id: string;
  name: string;
  /** The key of its content type. */
  type: string;
  sourceLocale: string;
  /** By locale: the source, and each detached variation. */
  drafts: Map<string, Draft>;
  /** By locale. */
  live: Map<string, { content: PageContent }>;
  /** By locale, for linked variations. */
  values: Map<string, LocaleValues>;
  /** By locale. */
  marks: Map<string, Marks>;
}

/** All that saving a draft needs of its page. */
export type DraftedPage = Omit<Page, 'live' | 'values' | 'marks'>;

export function pageNotFound(): WaystationError {
  return new WaystationError('NOT_FOUND', 'This page does not exist. It may have been deleted.');
}

export function sourceDraftOf({ id, drafts, sourceLocale }: DraftedPage): Draft {
  const draft = drafts.get(sourceLocale);
  if (!draft) throw new Error(`The page ${id} has no source.`);
  return draft;
}

/** What a linked variation is built on. There is nothing while the source is not live. */
export function publishedSourceOf(page: Page, locale: string): PageContent | undefined {
  const live = page.live.get(page.sourceLocale)?.content;
  return live && (page.marks.get(locale)?.held ?? live);
}

export function isDeletedIn({ marks }: Page, locale: string): boolean {
  return marks.get(locale)?.isDeleted ?? false;
}

export function variationDeleted({ name }: Pick<Page, 'name'>, locale: string): WaystationError {
  const message = `The ${localeName(locale)} variation of "${name}" has been deleted. Create it again first.`;
  return new WaystationError('VARIATION_DELETED', message);
}

function byLocale<Row extends { locale: string }>(rows: Row[] = []): Map<string, Row> {
  return new Map(rows.map((row) => [row.locale, row]));
}

type Listed<Part> = Part extends Map<string, infer Value> ? (Value & { locale: string })[] : never;

type BesideDrafts = { id: string } & { [Part in 'live' | 'values' | 'marks']: Listed<Page[Part]> };

async function loadBesideDrafts(db: Database, pageIds: readonly string[]): Promise<BesideDrafts[]> {
  const { rows } = await sql<BesideDrafts>`
    select page.id,
      to_json(array(select json_build_object('locale', locale, 'content', content)
        from live_pages where page_id = page.id)) as live,
      to_json(array(select json_build_object('locale', locale, 'fields', fields, 'revision', revision, 'fieldRevisions', field_revisions)
        from page_locale_values where page_id = page.id)) as values,
      to_json(array(select json_build_object('locale', locale, 'isDeleted', is_deleted, 'pictures', pictures,
          'held', (select content from versions where id = held_version_id))
        from variation_marks where page_id = page.id)) as marks
    from unnest(${pageIds}::uuid[]) as page (id)`.execute(db);
  return rows;
}

/** Leaves out deleted pages. With `lock`, nobody else writes them until the transaction ends. */
export async function loadDraftedPages(
  db: Database,
  ids: readonly string[],
  { lock = false } = {},
): Promise<DraftedPage[]> {
  const pages = await db
    .selectFrom('pages')
    .select(['id', 'name', 'type', 'sourceLocale'])
    .where(isAnyOf('id', ids.filter(isUuid)))
    .where('deletedAt', 'is', null)
    .orderBy('id')
    .$if(lock, (query) => query.forNoKeyUpdate())
    .execute();
  const pageIds = pages.map(({ id }) => id);
  const drafts = groupBy(
    await db.selectFrom('pageDrafts').selectAll().where(isAnyOf('pageId', pageIds)).execute(),
    (row) => row.pageId,
  );
  return pages.map((page) => ({ ...page, drafts: byLocale(drafts.get(page.id)) }));
}

/** As `loadDraftedPages`, with all else that they have. */
export async function loadPages(
  db: Database,
  ids: readonly string[],
  options?: { lock?: boolean },
): Promise<Page[]> {
  const pages = await loadDraftedPages(db, ids, options);
  const beside = await loadBesideDrafts(
    db,
    pages.map(({ id }) => id),
  );
  const others = new Map(beside.map((row) => [row.id, row]));
  return pages.map((page) => ({
    ...page,
    live: byLocale(others.get(page.id)?.live),
    values: byLocale(others.get(page.id)?.values),
    marks: byLocale(others.get(page.id)?.marks),
  }));
}

export async function lockPage(db: Database, id: string): Promise<Page> {
  const [page] = await loadPages(db, [id], { lock: true });
  if (!page) throw pageNotFound();
  return page;
}

/** In the order of their names, for work that goes through them in batches. */
export async function allPageIds(db: Database): Promise<string[]> {
  const rows = await db
    .selectFrom('pages')
    .select('id')
    .where('deletedAt', 'is', null)
    .orderBy('name')
    .execute();
  return rows.map(({ id }) => id);
}
