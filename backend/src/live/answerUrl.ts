import type { Database } from '../platform/database/connect';
import { fallbackChain, isLoopback, placeOn, withHost } from './addresses';
import type { Catalog } from './catalog';
import { elementsOf } from './elements/elementData';
import { findLivePage } from './livePages';
import { channelAt } from './render/look';
import { renderContents, renderNotice } from './render/renderNotices';
import { renderPage } from './render/renderPage';
import { restAfterOverrun } from './render/restAfterOverrun';
import type { Scene } from './render/scene';
import { resolveUrl, siteAt } from './resolveUrl';

export interface Answer {
  status: number;
  html: string;
  location?: string;
  /** It lists data that can change without any publishing, so it must not be cached. */
  isDynamic?: boolean;
}

const errorKinds = { 400: 'badRequest', 403: 'noAccess', 404: 'notFound' };

/** The site's own page for an error if anyone may see it, and otherwise the design's words. */
async function renderError(db: Database, scene: Scene, kind: string): Promise<string> {
  const id = scene.place.site?.settings.errorPages[kind];
  const page = id ? await findLivePage(db, { id }, fallbackChain(scene.place)) : undefined;
  if (!page?.variation || page.isProtected) return renderNotice(scene, kind);
  return renderPage(db, scene, { page, ...page.variation, isStandIn: true });
}

export function answerNoAccess(db: Database, catalog: Catalog, url: URL): Promise<string> {
  const place = placeOn(catalog, siteAt(catalog, url), '');
  return renderError(db, { place, url }, errorKinds[403]);
}

function renderSiteList(scene: Scene): string {
  const links = scene.place.catalog.sites.map(({ settings: { key, name } }) => ({
    label: name,
    url: `${withHost(scene.url, `${key}.localhost`)}/`,
  }));
  return renderNotice(scene, links.length > 0 ? 'sites' : 'noSites', links);
}

/** What an anonymous visitor gets at a URL. */
export async function answerUrl(db: Database, catalog: Catalog, url: URL): Promise<Answer> {
  const { status, place, page, activeNode, location } = await resolveUrl(db, catalog, url);
  if (status === 301 || status === 302) return { status, location, html: '' };
  const scene = { place, url, channel: channelAt({ place, url }) };
  const answer = async (
    status: number,
    render: () => Promise<string> | string,
  ): Promise<Answer> => ({
    status,
    html: await restAfterOverrun(scene, `${status} ${page?.id}`, render),
  });

  if (status !== 200) return answer(status, () => renderError(db, scene, errorKinds[status]));
  if (page?.variation) {
    const shown = { page, ...page.variation };
    const elements = elementsOf(shown.content, catalog.design.cmsSite);
    return {
      ...(await answer(status, () => renderPage(db, { ...scene, activeNode }, shown))),
      isDynamic: elements.some(({ behaviour }) => behaviour === 'dynamic'),
    };
  }
  if (place.site) return answer(status, () => renderContents(scene));
  if (isLoopback(url.hostname)) return answer(status, () => renderSiteList(scene));
  return answer(404, () => renderNotice(scene, 'notFound'));
}
