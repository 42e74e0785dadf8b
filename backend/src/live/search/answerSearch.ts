import { bestLocale, localeDirection } from '@waystation/translation';
import { localesOf, placeOn, searchPath, type Place } from '../addresses';
import { answerOutcome, sceneOf } from '../answerUrl';
import { detectSite } from '../detectSite';
import type { Answer, LiveRequest } from '../liveRequest';
import { frameOf } from '../render/frame';
import { languagesOf } from '../render/languages';
import { noticeOf, renderOptional } from '../render/renderNotices';
import { restAfterOverrun } from '../render/restAfterOverrun';
import { linkOn } from '../render/scene';
import { refuse } from '../resolveUrl';
import { hitsPerPage, searchSite } from './searchSite';

const maxQueryLength = 200;
const maxPages = 50;

function pathFor({ locale }: Place, q: string, page = 1): string {
  return `${searchPath}?${new URLSearchParams({ q, locale, ...(page > 1 && { page: `${page}` }) })}`;
}

/** `/_/search?q=&locale=&page=`. Without a locale it takes the best of `wishes`. */
export async function answerSearch(
  request: LiveRequest,
  wishes: readonly string[],
): Promise<Answer> {
  const { context, catalog, url } = request;
  const { site } = detectSite(catalog, url);
  const { searchParams: params } = url;
  const asked = [...params.getAll('locale').slice(0, 1), ...wishes];
  const place = placeOn(catalog, site, bestLocale(asked, localesOf({ catalog, site })) ?? '');
  if (!site || catalog.gate.obstacleAt(site)) {
    const outcome = await refuse(
      { db: context.db, url, steps: [] },
      { status: site ? 403 : 404, place },
    );
    return { ...(await answerOutcome(request, outcome)), isDynamic: true };
  }

  const query = [...(params.get('q') ?? '').replaceAll('\0', ' ').trim()]
    .slice(0, maxQueryLength)
    .join('');
  const number = Math.min(Math.max(Math.trunc(Number(params.get('page'))) || 1, 1), maxPages);
  const offset = (number - 1) * hitsPerPage;
  const { hits, count } = await searchSite(context.db, { ...place, site }, { text: query, offset });
  const results = hits.map(({ path, ...hit }) => ({
    ...hit,
    dir: localeDirection(hit.locale),
    url: linkOn(site, url)(path),
  }));
  const hasMore = offset + hitsPerPage < count && number < maxPages;
  const found = {
    query,
    count,
    results,
    previousUrl: number > 1 ? pathFor(place, query, number - 1) : undefined,
    nextUrl: hasMore ? pathFor(place, query, number + 1) : undefined,
  };
  if (params.get('format') === 'json') {
    const body = JSON.stringify({ locale: place.locale, ...found });
    return { status: 200, type: 'application/json', body, isDynamic: true };
  }

  const scene = sceneOf(request, { place });
  const frame = frameOf(scene);
  const view = {
    ...frame,
    page: noticeOf(scene, 'search'),
    languages: languagesOf(scene, localesOf(place), (other) => pathFor(other, query)),
    search: { action: searchPath, ...found },
  };
  const links = results.map(({ title, url }) => ({ label: title, url }));
  const body = await restAfterOverrun(scene, 'search', () =>
    renderOptional(scene, 'search.liquid', view, links),
  );
  return { status: 200, body, isDynamic: true };
}
