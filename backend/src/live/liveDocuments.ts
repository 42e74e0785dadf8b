import type { DocumentContent, DocumentTranslations } from '@waystation/content';
import { sql, type Expression, type SqlBool } from 'kysely';
import { renditionSecret } from '../modules/documents/images/renditionNames';
import type { Database } from '../platform/database/connect';
import { isAnyOf, isUuid } from '../platform/database/expressions';
import { errorPageIdsAt, type Place } from './addresses';
import { elementColumns, type LiveElement } from './liveElement';
import { isOnSite } from './livePages';
import type { LiveSite } from './siteTree';

export const filesFolder = 'files';
export const imagesPrefix = '/_/images/';

export interface LiveDocument {
  id: string;
  name: string;
  sourceLocale: string;
  content: DocumentContent;
  translations: DocumentTranslations;
  /** Signs its renditions. */
  secret: string;
}

/** A document that is asked for by itself. */
export interface ServedDocument extends LiveDocument, LiveElement {
  kind: 'document';
  /** A live page that the site shows uses it, or it has no node and one of the site's redirects leads to it. */
  isUsedOnSite: boolean;
  /** The visitor may read one of the live pages that use it. Null when none uses it. */
  isUsedOpenly: boolean | null;
}

export function filePath(name: string): string {
  return `/${filesFolder}/${encodeURIComponent(name)}`;
}

/** A type that is limited to some sites limits those that inherit from it too. */
function typeAllows(site: LiveSite | undefined): Expression<SqlBool> {
  return sql<SqlBool>`type not in (
    with recursive barred as (
      select key from content_types
      where sites <> '{}' and ${site?.settings.key ?? ''} <> all(sites)
      union select child.key from content_types as child join barred on child.parent = barred.key
    ) table barred)`;
}

/** Those of the published documents that a page may show to its visitor. */
export function loadLiveDocuments(
  db: Database,
  { catalog, site }: Omit<Place, 'locale'>,
  ids: readonly string[],
): Promise<LiveDocument[]> {
  return db
    .selectFrom('documents')
    .innerJoin('liveDocuments', 'documentId', 'id')
    .select(['id', 'name', 'sourceLocale', 'content', 'translations', renditionSecret])
    .where('deletedAt', 'is', null)
    .where(isAnyOf('id', ids))
    .where(typeAllows(site))
    .where(catalog.gate.admitsDocument('documents.id'))
    .execute();
}

/** The pages whose documents a site has to serve: its own, its error pages, and those that it takes in. */
function isShownAt(place: Place): Expression<SqlBool> {
  const { site, catalog } = place;
  if (!site) return sql.lit(false);
  const onSites = catalog.sites.map(({ settings }) => isOnSite('uses.page_id', settings));
  const isHomeless =
    site.settings.handling === 'ignore' ? sql`not (${sql.join(onSites, sql` or `)})` : sql`false`;
  return sql<SqlBool>`(${isOnSite('uses.page_id', site.settings)}
    or ${isAnyOf('uses.page_id', errorPageIdsAt(place))} or ${isHomeless})`;
}

/** One query, which reads no table that holds a draft. */
export async function findLiveDocument(
  db: Database,
  place: Place,
  key: { id: string } | { name: string },
): Promise<ServedDocument | undefined> {
  if ('id' in key && !isUuid(key.id)) return undefined;
  const isUsed = (condition: Expression<SqlBool> = sql.lit(true)): Expression<SqlBool> =>
    sql`exists (select from live_pages as uses where mentions @> array[documents.id] and ${condition})`;
  const isAssigned = sql`exists (select from live_document_assignments where document_id = documents.id)`;
  const isRedirectedTo = sql`not ${isAssigned} and exists (
    select from redirects where document_id = documents.id and site_id = ${place.site?.settings.id ?? null})`;
  const { rows } = await sql<ServedDocument>`
    select ${elementColumns('document')}, '[]'::json as aliases,
      type, source_locale, content, translations, ${renditionSecret.expression} as secret,
      ${isUsed(isShownAt(place))} or ${isRedirectedTo} as is_used_on_site,
      case when ${isUsed()} then ${isUsed(place.catalog.gate.admitsPage('uses.page_id'))} end as is_used_openly
    from documents join live_documents on document_id = documents.id
    where ${'id' in key ? sql`documents.id = ${key.id}` : sql`name = ${key.name}`} and deleted_at is null
      and (${typeAllows(place.site)} or ${place.site ? sql`false` : isAssigned})`.execute(db);
  return rows[0];
}
