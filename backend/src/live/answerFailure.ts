import type { ParameterizedContext } from 'koa';
import { builtInStrings } from '../modules/design/strings';
import type { Context } from '../platform/context';
import { describeFailure } from '../platform/describeFailure';
import { logFor, requestIdHeader } from '../platform/monitoring/observeRequests';
import { placeOn, readPath } from './addresses';
import type { Catalog } from './catalog';
import { detectSite } from './detectSite';
import { renderError } from './errorPages';
import { languageOf } from './render/languages';
import { plainNotice } from './render/plainNotice';

/** `catalog` is the last that could be loaded, so that a site keeps its look while the database is down. */
export async function answerFailure(
  http: ParameterizedContext,
  { context, catalog, url }: { context: Context; catalog?: Catalog; url?: URL },
  error: unknown,
): Promise<void> {
  const isUnavailable =
    describeFailure(error, logFor(http.res, context.log)).code === 'UNAVAILABLE';
  // They were meant for the answer that failed.
  for (const name of http.res.getHeaderNames())
    if (name !== requestIdHeader.toLowerCase()) http.remove(name);
  http.set({ 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' });
  if (isUnavailable) http.set('Retry-After', '5');
  http.status = isUnavailable ? 503 : 500;
  http.type = 'html';
  if (!catalog || !url) {
    const { serverError: title, serverErrorText: description } = builtInStrings;
    http.body = plainNotice({ title, description, locale: languageOf('en') });
    return;
  }
  const { site } = detectSite(catalog, url);
  const place = readPath({ catalog, site }, url.pathname)?.place ?? placeOn(catalog, site, '');
  http.body = await renderError(context, { place, url }, 'serverError', {
    skipPages: isUnavailable,
  });
}
