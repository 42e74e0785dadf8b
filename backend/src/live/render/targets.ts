import {
  linkTarget,
  mapDocuments,
  mapPageLinks,
  visitorHtml,
  type ImageFormat,
  type Reference,
} from '@waystation/content';
import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { fallbackChain, firstSiteOf, isAssigned, canonicalPath, placeOn } from '../addresses';
import { loadLivePages, type LivePage } from '../livePages';
import { loadDocumentViews, type DocumentViews } from './documentViews';
import { withSizes } from './htmlTag';
import { linkOn, type Scene } from './scene';

/** The pages and documents that a page points at, as far as its visitor can reach them. */
export interface Targets {
  documents: DocumentViews;
  pageUrl(id: string): string | undefined;
  /** For a page that a field refers to. */
  pageLink(id: string): { url: string; title: string; description: string } | undefined;
  /** An address as it is, and `page:` or `document:` resolved. */
  urlOf(href: string): string | undefined;
  /** Clean rich text as visitors get it. */
  richText(html: string, imageFormat?: ImageFormat): string;
}

/** Nothing for a page that the visitor could not open: its link goes, and the text stays. */
function hrefTo({ place, url }: Scene, target?: LivePage): string | undefined {
  if (!target || place.catalog.gate.obstacleTo(target)) return undefined;
  const site =
    place.site && isAssigned(target, place.site) ? place.site : firstSiteOf(place.catalog, target);
  if (!site && place.site && place.site.settings.handling !== 'ignore') return undefined;
  const there = placeOn(place.catalog, site ?? place.site, place.locale);
  if (!fallbackChain(there).some((locale) => target.locales.includes(locale))) return undefined;
  return linkOn(there.site, url)(canonicalPath(there, target));
}

async function loadTitles(
  db: Database,
  { place }: Scene,
  ids: readonly string[],
): Promise<Map<string, { title: string; description: string }>> {
  if (ids.length === 0) return new Map();
  const { rows } = await sql<{ pageId: string; title: string; description: string }>`
    select distinct on (page_id) page_id,
      content #>> '{fields,title}' as title, content #>> '{fields,description}' as description
    from live_pages where ${isAnyOf('pageId', ids)}
    order by page_id, array_position(${fallbackChain(place)}::text[], locale), locale`.execute(db);
  return new Map(rows.map(({ pageId, ...texts }) => [pageId, texts]));
}

export async function loadTargets(
  db: Database,
  scene: Scene,
  locale: string,
  references: readonly Pick<Reference, 'to' | 'id' | 'part'>[],
): Promise<Targets> {
  const toPages = references.filter(({ to }) => to === 'page');
  const idsOf = (some: typeof references): string[] =>
    [...new Set(some.map(({ id }) => id))].filter(isUuid);
  const [pages, titles, documents] = await Promise.all([
    loadLivePages(db, idsOf(toPages)),
    loadTitles(db, scene, idsOf(toPages.filter(({ part }) => part.startsWith('field:')))),
    loadDocumentViews(db, scene, idsOf(references.filter(({ to }) => to !== 'page')), locale),
  ]);
  const pageUrl = (id: string): string | undefined => hrefTo(scene, pages.get(id));
  const documentUrl = (id: string): string | undefined => documents.file(id)?.url;
  const anchors = new Map<string, number>();

  return {
    documents,
    pageUrl,
    pageLink(id) {
      const [url, texts] = [pageUrl(id), titles.get(id)];
      return url && texts ? { url, ...texts } : undefined;
    },
    urlOf(href) {
      const target = linkTarget(href);
      if (!target) return href;
      const url = target.to === 'page' ? pageUrl(target.id) : documentUrl(target.id);
      return url && url + href.replace(/^[^#]*/, '');
    },
    richText(html, imageFormat) {
      const linked = mapDocuments(mapPageLinks(html, pageUrl), {
        href: documentUrl,
        image(id) {
          const image = documents.image(id, imageFormat);
          return image && withSizes(image);
        },
      });
      return visitorHtml(linked, anchors, { keepsIds: scene.isPreview });
    },
  };
}
