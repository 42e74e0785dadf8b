import type { ParameterizedContext } from 'koa';
import { array, string, type ObjectShape } from 'yup';
import type { RunningConfig } from '../platform/config';
import { canonicalPath, originOf } from './addresses';
import { hasDynamicElement, sceneOf } from './answerUrl';
import type { Answer, LiveRequest } from './liveRequest';
import { MenuItems } from './menus/menuItems';
import { loadDocumentViews } from './render/documentViews';
import { composePage } from './render/renderPage';
import { restAfterOverrun } from './render/restAfterOverrun';
import type { Scene } from './render/scene';
import type { ServedElement } from './resolution';
import { resolveUrl } from './resolveUrl';

declare module '../platform/config' {
  interface Config {
    /** The origins whose scripts may read `/_/api/resolve`, as an anonymous visitor. `*` is any. */
    apiOrigins?: readonly string[];
  }
}

export const resolveApiPath = '/_/api/resolve';

/** The levels of each menu that an answer has, unless it is asked for more or fewer. */
const usualDepth = 3;

export const apiOriginsShape: ObjectShape = {
  apiOrigins: array(
    string().matches(
      /^(\*|https?:\/\/[^\s/]+)$/,
      '${path} must look like https://app.example.com.',
    ),
  ),
};

export function allowOrigin(http: ParameterizedContext, { apiOrigins = [] }: RunningConfig): void {
  if (apiOrigins.length === 0) return;
  http.vary('Origin');
  const allowed = apiOrigins.find((origin) => origin === '*' || origin === http.get('Origin'));
  if (allowed) http.set('Access-Control-Allow-Origin', allowed);
}

function json(status: number, body: object): Answer {
  return { status, type: 'application/json', body: JSON.stringify(body) };
}

async function contentOf(
  { context: { db } }: LiveRequest,
  scene: Scene,
  element?: ServedElement,
): Promise<object> {
  const { place, url } = scene;
  if (element?.kind === 'document') {
    const { id, name, type } = element;
    const file = (await loadDocumentViews(db, scene, [id], place.locale)).file(id);
    const canonicalUrl = originOf(place.site, url) + canonicalPath(place, element);
    return { document: { name, type, ...file, canonicalUrl } };
  }
  if (!element?.variation) return {};
  const shown = { page: element, ...element.variation };
  const { view, template, placeholders } = await restAfterOverrun(scene, element.id, () =>
    composePage(db, scene, shown),
  );
  return { page: { ...view.page, template: template.id, placeholders }, languages: view.languages };
}

/** What a URL shows, as JSON for a front end that renders it itself. docs/live-site.md has the shape. */
export async function answerResolveApi(given: LiveRequest): Promise<Answer> {
  const written = given.url.searchParams.get('url');
  const url = written ? URL.parse(written, given.url.origin) : null;
  if (!url || !/^https?:$/.test(url.protocol))
    return json(400, { status: 400, message: 'Give a path or a whole address as ?url=.' });

  const request = { ...given, url };
  const outcome = await resolveUrl(request.context.db, request.catalog, url);
  const { status, place, element, activeNode, location } = outcome;
  const where = { status, site: place.site?.settings.key ?? null, locale: place.locale, location };
  // A client would follow a redirect's own status, and never get to read this.
  if (status !== 200) return json(location ? 200 : status, where);

  const scene = sceneOf(request, outcome);
  const depth = Number.parseInt(given.url.searchParams.get('depth') ?? '');
  const { menus, breadcrumbs } = new MenuItems(scene).menus({
    depth: depth >= 0 ? depth : usualDepth,
  });
  const answer = json(status, {
    ...where,
    ...(await contentOf(request, scene, element)),
    activeNode: activeNode ? { id: activeNode.id, key: activeNode.key } : null,
    menus,
    breadcrumbs: breadcrumbs.map(({ key, label, url }) => ({ key, label, url })),
  });
  return { ...answer, isDynamic: element?.kind === 'page' && hasDynamicElement(scene, element) };
}
