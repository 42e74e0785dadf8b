import { filterVisibleDocuments } from '../../modules/documents/documentAccess';
import { hasAccess } from '../../modules/identity/access/checkAccess';
import { pageNotFound } from '../../modules/pages/page';
import { rehearseRelease } from '../../modules/releases/rehearseRelease';
import { readReleases, requireRelease } from '../../modules/releases/release';
import { renditionSecret } from '../../modules/documents/images/renditionNames';
import type { Context } from '../../platform/context';
import { isUuid } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import type { Http, Route } from '../../platform/http/routes';
import { requirePermission } from '../../platform/operations';
import { canonicalPath, isAssigned, pathOf, placeOn, withHost } from '../addresses';
import { answerOutcome } from '../answerUrl';
import { catalogAdmitting, catalogAsOf, type Catalog } from '../catalog';
import type { LiveAccess } from '../liveAccess';
import type { LiveDocument } from '../liveDocuments';
import { loadLivePages } from '../livePages';
import { loadDraftDocuments } from '../render/documentViews';
import { htmlTag } from '../render/htmlTag';
import type { Outcome } from '../resolution';
import { resolveUrl } from '../resolveUrl';
import {
  failurePage,
  linksOff,
  previewNotice,
  sendPreview,
  sendPreviewDocument,
} from './sendPreview';

const releasesPath = '/api/v1/releases';

/** Of redirects and of reader limits together. */
const maxHops = 10;

/** `url` as it is, or the address of the page `subject` in `locale`, or the front door of the site `subject`. */
async function startOf(
  context: Context,
  catalog: Catalog,
  liveUrl: URL,
  query: URLSearchParams,
): Promise<URL> {
  const given = query.get('url');
  const url = given ? URL.parse(given) : undefined;
  if (url === null)
    throw invalidField('url', 'Give a whole address, such as https://www.example.com/about.');
  if (url) return url;

  const [id, locale] = [query.get('subject') ?? '', query.get('locale') ?? ''];
  const page = (await loadLivePages(context.db, [id])).get(id);
  if (page && !(await hasAccess(context, 'pages.read', page))) throw pageNotFound();
  const sites = catalog.sites.filter((site) =>
    page ? isAssigned(page, site) : site.settings.id === id,
  );
  const site =
    sites.find(({ settings }) => settings.locales.includes(locale)) ??
    sites[0] ??
    (page ? undefined : catalog.sites[0]);
  const place = placeOn(catalog, site, locale);
  const origin = site ? withHost(liveUrl, `${site.settings.key}.localhost`) : liveUrl.origin;
  return new URL(page ? canonicalPath(place, page) : pathOf(place, []), origin);
}

/** Follows redirects. Someone who may read a protected page in the portal sees it as its readers do. */
async function arriveAt(
  context: Context,
  open: Catalog,
  start: URL,
): Promise<{ url: URL; outcome: Outcome }> {
  let [url, catalog] = [start, open];
  for (let hop = 1; ; hop++) {
    const outcome = await resolveUrl(context.db, catalog, url);
    const { obstacle, element, location } = outcome;
    if (hop === maxHops) return { url, outcome };
    if (obstacle && element?.kind === 'page' && (await hasAccess(context, 'pages.read', element))) {
      catalog = await catalogAdmitting(context.db, open, element);
    } else if (location && !obstacle) url = new URL(location, url);
    else return { url, outcome };
  }
}

async function render(
  context: Context,
  releaseId: string,
  url: URL,
  outcome: Outcome,
): Promise<string> {
  const { element, obstacle, location, place } = outcome;
  if (obstacle) return previewNotice('This is protected', 'Only its readers can open it.');
  if (location) return previewNotice('This address leads on', location);
  if (element?.kind === 'document')
    return previewNotice('This address is a document', element.name);
  const documentPath = (id: string): string => `${releasesPath}/${releaseId}/documents/${id}`;
  return (await answerOutcome({ context, catalog: place.catalog, url, documentPath }, outcome))
    .body;
}

/** The live version, unless the release would put the draft in its place. */
async function findDocument(
  { db }: Context,
  releaseId: string,
  id: string,
): Promise<LiveDocument | undefined> {
  const rising = db
    .selectFrom('releaseItems')
    .select('subjectId')
    .where('releaseId', '=', releaseId)
    .where('step', '=', 'PUBLISH')
    .where('releasedVersionId', 'is', null);
  const staying = await db
    .selectFrom('documents')
    .innerJoin('liveDocuments', 'documentId', 'id')
    .select(['id', 'name', 'sourceLocale', 'content', 'translations', renditionSecret])
    .where('id', '=', id)
    .where('id', 'not in', rising)
    .executeTakeFirst();
  return staying ?? (await loadDraftDocuments(db, [id]))[0];
}

async function sendReleaseDocument(http: Http, context: Context): Promise<void> {
  requirePermission(context, readReleases);
  const { releaseId = '', id = '' } = http.params;
  const release = await requireRelease(context.db, releaseId);
  const mayRead = isUuid(id) && (await filterVisibleDocuments(context, [{ id }])).length > 0;
  await sendPreviewDocument(
    http,
    context.db,
    mayRead ? await findDocument(context, release.id, id) : undefined,
  );
}

/** The sites as they would be after a release, by the live site's own resolvers and templates. */
export function releaseRoutes(live: LiveAccess): Route[] {
  async function sendReleasePage(http: Http, context: Context): Promise<void> {
    const { releaseId = '' } = http.params;
    const published = await live.catalog(context);
    const html = await rehearseRelease(context, releaseId, async (db) => {
      const staged = { ...context, db };
      const catalog = await catalogAsOf(staged, published);
      const start = await startOf(staged, catalog, live.url, new URLSearchParams(http.querystring));
      const { url, outcome } = await arriveAt(staged, catalog, start);
      const page = await render(staged, releaseId, url, outcome).catch(failurePage);
      // The portal shows this address, and reads the page's links from it.
      return page + htmlTag('meta', { name: 'waystation-url', content: url.href });
    });
    sendPreview(http, html + linksOff);
  }

  const path = `${releasesPath}/:releaseId`;
  return [
    { method: 'GET', path: `${path}/preview`, handle: sendReleasePage },
    { method: 'GET', path: `${path}/documents/:id/:part`, handle: sendReleaseDocument },
  ];
}
