import { renditionNamed } from '../modules/documents/images/renditionNames';
import type { Database } from '../platform/database/connect';
import { returnUrlOf, signInPath, withReturnUrl } from './access/returnUrl';
import { errorChoicesAt, pathOf, placeOn, readPath, type Place, type ReadPath } from './addresses';
import type { Catalog } from './catalog';
import { detectSite, siteOfHost } from './detectSite';
import { followRedirect } from './followRedirect';
import { redirectFormer } from './formerAddresses';
import { findLiveDocument, imagesPrefix } from './liveDocuments';
import { findLivePage } from './livePages';
import { placeElement } from './placeElement';
import type { Lookup, Outcome, Resolution } from './resolution';
import { followTo, resolvePath } from './resolvePath';

/** A picture in one size is `/_/images/<id>/<rendition>`. */
async function resolveRendition(lookup: Lookup, place: Place): Promise<Outcome> {
  const [id = '', ...rest] = lookup.url.pathname.slice(imagesPrefix.length).split('/');
  const document = await findLiveDocument(lookup.db, place, { id });
  const rendition = document?.content.file.dimensions && renditionNamed(document, rest.join('/'));
  lookup.steps.push(
    rendition
      ? `This is a size of the picture "${document.name}".`
      : 'No live picture has this size.',
  );
  if (!rendition) return { status: 404, place };
  return { ...(await placeElement(lookup, place, document)), rendition };
}

async function resolveAddress(lookup: Lookup, read: ReadPath): Promise<Outcome> {
  const { place, segments, written } = read;
  const found = await resolvePath(lookup, place, segments);
  // A live page beats a redirect, but not one of another site that merely has this name.
  const isTaken =
    [200, 403].includes(found.status) && (!place.site || found.place.site === place.site);
  const outcome = isTaken
    ? found
    : ((await followRedirect(lookup, read)) ?? (await redirectFormer(lookup, read)) ?? found);
  const proper = pathOf(place, segments);
  if (outcome.status !== 200 || proper === written) return outcome;
  lookup.steps.push(`The proper spelling is ${proper}.`);
  return { ...outcome, status: 301, location: proper + lookup.url.search };
}

/** A closed site tells a stranger nothing, not even which of its addresses exist. */
function guardSite(outcome: Outcome): Outcome {
  const { place, element } = outcome;
  const { gate } = place.catalog;
  const obstacle = gate.obstacleAt(place.site);
  // What has passed the gate as a part of this site is a sign-in page, or a picture on one.
  const isLetThrough = element && (element.kind === 'document' || gate.isDoorPage(element.id));
  return !obstacle || isLetThrough ? outcome : { status: 403, place, element, obstacle };
}

/** The first login page that a stranger can open, so that nobody is sent in a circle. */
async function signInPathAt(lookup: Lookup, { catalog, locale }: Place): Promise<string> {
  const place = placeOn(catalog, siteOfHost(catalog, lookup.url), locale);
  for (const { id } of errorChoicesAt(place, 'login')) {
    if (!id) break;
    const page = await findLivePage(lookup.db, { id }, []);
    const there = page && (await followTo(lookup, place, page));
    if (there?.status === 200) return there.path;
  }
  return signInPath;
}

/** Someone who has not signed in is asked to. */
export async function refuse(lookup: Lookup, outcome: Outcome): Promise<Outcome> {
  if (outcome.status !== 403 || outcome.place.catalog.gate.groupIds) return outcome;
  const path = await signInPathAt(lookup, outcome.place);
  return { ...outcome, status: 302, location: withReturnUrl(path, returnUrlOf(lookup.url)) };
}

/** Site detection, then the resolvers, then the access check for the catalog's visitor. */
export async function resolveUrl(db: Database, catalog: Catalog, url: URL): Promise<Resolution> {
  const { site, chosenNode, step } = detectSite(catalog, url);
  const steps = [step];
  const lookup = { db, url, steps, chosenNode };
  const read = readPath({ catalog, site }, url.pathname);
  if (!read) {
    steps.push("The path's encoding is broken.");
    return { status: 400, place: placeOn(catalog, site, ''), steps };
  }
  const { place, hasPrefix } = read;
  steps.push(
    `${hasPrefix ? 'The prefix asks for' : 'With no prefix, the locale is'} ${place.locale}.`,
  );
  const outcome = url.pathname.startsWith(imagesPrefix)
    ? await resolveRendition(lookup, place)
    : await resolveAddress(lookup, read);
  return { ...(await refuse(lookup, guardSite(outcome))), steps };
}
