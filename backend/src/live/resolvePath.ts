import type { Database } from '../platform/database/connect';
import { canonicalPath, fallbackChain, readPath, type Place } from './addresses';
import { findLiveDocument } from './liveDocuments';
import type { LiveElement } from './liveElement';
import { findLivePage } from './livePages';
import { placeElement } from './placeElement';
import type { Lookup, Outcome, ServedElement } from './resolution';
import type { Candidate } from './resolvers';

export function findElement(
  db: Database,
  place: Place,
  key: Candidate['key'],
): Promise<ServedElement | undefined> {
  return key.kind === 'document'
    ? findLiveDocument(db, place, key)
    : findLivePage(db, key, fallbackChain(place));
}

/** Asks each resolver in turn. */
export async function resolvePath(
  lookup: Lookup,
  place: Place,
  segments: readonly string[],
): Promise<Outcome> {
  const { db, steps } = lookup;
  for (const resolver of place.catalog.resolvers.inOrder) {
    for (const { key, node, accepts } of await resolver.resolve(place, segments, db)) {
      const element = await findElement(db, place, key);
      if (!element || accepts?.(element) === false) continue;
      steps.push(`The ${resolver.name} resolver found the ${element.kind} "${element.name}".`);
      return placeElement(lookup, place, element, node);
    }
  }
  steps.push('No resolver found a live page or document.');
  const isBareFrontDoor = segments.length === 0 && !place.site?.settings.homePageId;
  return { status: isBareFrontDoor ? 200 : 404, place };
}

/**
 * What an element's canonical path answers, provided that it leads to that element. A redirect
 * that is checked with this never needs a second hop.
 */
export async function followTo(
  { db, url }: Lookup,
  place: Place,
  element: LiveElement,
): Promise<(Outcome & { path: string }) | undefined> {
  const path = canonicalPath(place, element);
  const read = readPath(place, path);
  const there = read && (await resolvePath({ db, url, steps: [] }, read.place, read.segments));
  return there?.element?.id === element.id ? { ...there, path } : undefined;
}
