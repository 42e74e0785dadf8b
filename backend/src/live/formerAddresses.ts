import { sql } from 'kysely';
import type { Database } from '../platform/database/connect';
import { pathOf, type Place, type ReadPath } from './addresses';
import { filesFolder } from './liveDocuments';
import type { ElementKind } from './liveElement';
import type { Lookup, Outcome, ServedElement } from './resolution';
import { findElement, followTo, resolvePath } from './resolvePath';

const maxCandidates = 10;

const kindsByFolder = new Map([
  ['', 'page'],
  [filesFolder, 'document'],
]);

/** The page names that a name URL may have stood for, under each extension that the site has had. */
function stemsOf({ site }: Place, name: string): string[] {
  const extensions = [site?.settings.nameExtension ?? [], site?.settings.formerExtensions ?? []];
  const stems = extensions
    .flat()
    .flatMap((extension) =>
      name.endsWith(`.${extension}`) ? name.slice(0, -extension.length - 1) : [],
    );
  return [name, ...stems];
}

/** The elements that have been at a path, the latest first. Each may be anywhere by now, or gone. */
async function findFormerElements(
  db: Database,
  place: Place,
  segments: readonly string[],
): Promise<{ kind: ElementKind; id: string }[]> {
  const { site, locale } = place;
  const name = segments.at(-1);
  if (name === undefined) return [];
  const above = segments.slice(0, -1);
  const names = above.length === 0 ? stemsOf(place, name) : [name];
  const kindByName = kindsByFolder.get(above.join('/')) ?? null;
  const nodeId = site?.nodeAt(above, locale)?.id ?? null;
  const leftAt = (path: readonly string[]): unknown => sql`
    select element_id as id, is_standard, left_at from former_paths
    where site_id = ${site?.settings.id ?? null} and locale = ${locale} and md5(path) = md5(${`/${path.join('/')}`})`;

  // An element's name can follow its node's path, and either of the two may have changed.
  const { rows } = await sql<{ kind: ElementKind; id: string }>`
    with named (kind, id, left_at) as (
      select 'page', page_id, left_at from former_page_names where name = any(${names})
      union all select 'page', id, now() from pages where name = any(${names}) and deleted_at is null
      union all select 'document', document_id, '-infinity' from former_document_names where name = ${name}
      union all select 'document', id, now() from documents where name = ${name} and deleted_at is null
    )
    select id, case when exists (select from pages where id = former.id) then 'page' else 'document' end as kind
    from (
      select id, left_at from (${leftAt(segments)}) as node where is_standard
      union all
      select id, left_at from (${leftAt(above)}) as node where id in (select id from named)
      union all
      select id, left_at from named where kind = ${kindByName}
        or exists (select from live_assignments where page_id = named.id and node_id = ${nodeId})
        or exists (select from live_document_assignments where document_id = named.id and node_id = ${nodeId})
    ) as former
    group by id order by max(left_at) desc limit ${maxCandidates}`.execute(db);
  return rows;
}

/** The locales that a site's addresses with no prefix used to be in, the latest first. */
async function formerFirstPlaces(db: Database, place: Place): Promise<Place[]> {
  const { site, locale: present } = place;
  if (!site) return [];
  const rows = await db
    .selectFrom('formerFirstLocales')
    .select('locale')
    .where('siteId', '=', site.settings.id)
    .orderBy('leftAt', 'desc')
    .execute();
  return rows
    .filter(({ locale }) => locale !== present && site.settings.locales.includes(locale))
    .map(({ locale }) => ({ ...place, locale }));
}

async function* formerTenants(
  lookup: Lookup,
  { place: asked, hasPrefix, segments }: ReadPath,
): AsyncGenerator<[Place, ServedElement | undefined]> {
  const { db } = lookup;
  for (const place of [asked, ...(hasPrefix ? [] : await formerFirstPlaces(db, asked))]) {
    if (place !== asked)
      yield [place, (await resolvePath({ ...lookup, steps: [] }, place, segments)).element];
    for (const key of await findFormerElements(db, place, segments))
      yield [place, await findElement(db, place, key)];
  }
}

/** Sends the visitor to where the element that used to be at a path is now. */
export async function redirectFormer(lookup: Lookup, read: ReadPath): Promise<Outcome | undefined> {
  const asked = pathOf(read.place, read.segments);
  for await (const [place, element] of formerTenants(lookup, read)) {
    const there = element && (await followTo(lookup, place, element));
    if (!there || there.path === asked) continue;
    lookup.steps.push(`The ${element.kind} "${element.name}" used to be here.`);
    // Its present address is not for a visitor who may not read it.
    return there.obstacle
      ? there
      : { ...there, status: 301, location: there.path + lookup.url.search };
  }
  return undefined;
}
