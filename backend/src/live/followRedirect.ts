import { sql } from 'kysely';
import { isAnyOf } from '../platform/database/expressions';
import {
  firstSiteOf,
  originOf,
  placeOn,
  storedPathsFor,
  type Place,
  type ReadPath,
} from './addresses';
import type { ElementKey } from './liveElement';
import type { Lookup, Outcome } from './resolution';
import { findElement, followTo } from './resolvePath';

/** The visitor's query follows the target's own. */
function withQuery(target: string, { origin, search }: URL): string {
  const url = new URL(target, origin);
  if (search) url.search = url.search ? `${url.search}&${search.slice(1)}` : search;
  return /^\/(?!\/)/.test(target) ? url.pathname + url.search + url.hash : url.href;
}

/** On this site if it has the element, and else on the first that does. */
async function leadTo(
  lookup: Lookup,
  place: Place,
  key: ElementKey,
): Promise<Pick<Outcome, 'location' | 'element' | 'obstacle'> | undefined> {
  const { catalog, locale } = place;
  const element = await findElement(lookup.db, place, key);
  if (!element) return undefined;
  const here = await followTo(lookup, place, element);
  if (here?.obstacle) return { element, obstacle: here.obstacle };
  if (here && here.place.site === place.site) return { element, location: here.path };

  const home = firstSiteOf(catalog, element);
  const there = home && (await followTo(lookup, placeOn(catalog, home, locale), element));
  return there && { element, location: originOf(home, lookup.url) + there.path };
}

/** A redirect that an editor has made. One whose target is not live counts for nothing. */
export async function followRedirect(
  lookup: Lookup,
  { place, segments }: ReadPath,
): Promise<Outcome | undefined> {
  const { db, url, steps } = lookup;
  if (!place.site) return undefined;
  const redirect = await db
    .selectFrom('redirects')
    .selectAll()
    .where('siteId', '=', place.site.settings.id)
    .where(isAnyOf('path', storedPathsFor(place, segments)))
    .orderBy(sql`length(path)`, 'desc')
    .executeTakeFirst();
  if (!redirect) return undefined;

  const { path, pageId, documentId, isPermanent } = redirect;
  const target = redirect.url
    ? { location: redirect.url }
    : await leadTo(lookup, place, {
        kind: pageId ? 'page' : 'document',
        id: pageId ?? documentId ?? '',
      });
  const start = `An editor has redirected ${path}`;
  steps.push(target ? `${start}.` : `${start}, but the target is not live on any site.`);
  if (!target) return undefined;
  return target.location
    ? {
        ...target,
        place,
        status: isPermanent ? 301 : 302,
        location: withQuery(target.location, url),
      }
    : { ...target, place, status: 403 };
}
