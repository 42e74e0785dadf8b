import { array, object, string } from 'yup';
import { filterAccessible, requireAccess } from '../modules/identity/access/checkAccess';
import { selectPeople } from '../modules/identity/people';
import { hasUsername } from '../modules/identity/signIn/signInWithPassword';
import { loadGroups } from '../modules/readers/readerLimits';
import type { Context } from '../platform/context';
import type { Database } from '../platform/database/connect';
import { invalidField } from '../platform/errors';
import { quoted } from '../platform/messages';
import { defineQuery, type Operation } from '../platform/operations';
import type { Obstacle } from './access/Gate';
import type { Visitor } from './access/visitorCookie';
import { pathsOf, placeOn } from './addresses';
import { catalogFor, type Catalog } from './catalog';
import { crawlerFileAt } from './crawlerFiles';
import { detectSite } from './detectSite';
import type { LiveAccess } from './liveAccess';
import type { Resolution } from './resolution';
import { resolveUrl } from './resolveUrl';
import { homeAmong, homePathsAt } from './visitorLanguage';

export interface Question {
  url: string;
  /** The visitor is this user. */
  username?: string | null;
  /** The visitor has signed in, and is in these groups too. */
  groups?: readonly string[] | null;
  /** What their browser asks for, the most wanted first. */
  languages?: readonly string[] | null;
}

export interface Explanation {
  status: number;
  site: string | null;
  locale: string;
  page: string | null;
  document: string | null;
  activeNode: { id: string; key: string } | null;
  location?: string;
  /** Of the page or the document on that site, the canonical one first. */
  paths: string[];
  steps: string[];
}

async function groupIdsOfUser(context: Context, username: string): Promise<string[] | undefined> {
  await requireAccess(context, 'users.manage', []);
  const person = await selectPeople(context.db).where(hasUsername(username)).executeTakeFirst();
  if (!person) throw invalidField('username', `There is no user ${quoted(username)}.`);
  return person.isDisabled ? undefined : person.groupIds;
}

async function visitorIn(
  context: Context,
  { username, groups }: Question,
): Promise<Pick<Visitor, 'groupIds'> | undefined> {
  const own = username ? await groupIdsOfUser(context, username.trim()) : groups && [];
  if (!own) return undefined;
  const known = await context.db.selectFrom('groups').select(['id', 'name']).execute();
  const further = (groups ?? []).map((name) => {
    const group = known.find((one) => one.name.toLowerCase() === name.trim().toLowerCase());
    if (!group) throw invalidField('groups', `There is no group ${quoted(name)}.`);
    return group.id;
  });
  return { groupIds: [...own, ...further] };
}

async function describeObstacle(db: Database, { holder, groupIds }: Obstacle): Promise<string> {
  if (!groupIds) return `${holder} is only for visitors who have signed in.`;
  if (groupIds.length === 0) return `${holder} is closed to this visitor.`;
  const names = (await loadGroups(db, groupIds)).map(({ name }) => `"${name}"`);
  if (names.length === 0) return `${holder} is only for groups that have been deleted.`;
  const list = new Intl.ListFormat('en', { type: 'disjunction' }).format(names);
  return `${holder} is only for members of ${list}.`;
}

async function describeAccess(db: Database, resolution: Resolution): Promise<string[]> {
  const { obstacle, status, element } = resolution;
  if (!obstacle) return element ? ['The visitor may read it.'] : [];
  const verdict = status === 302 ? 'The visitor is asked to sign in.' : 'The visitor is refused.';
  return [await describeObstacle(db, obstacle), verdict];
}

/** What a visitor gets before any resolver is asked: a crawler's file, or their own language. */
async function resolveAhead(
  db: Database,
  catalog: Catalog,
  url: URL,
  { languages }: Question,
): Promise<Resolution | undefined> {
  const { site, step } = detectSite(catalog, url);
  const place = placeOn(catalog, site, '');
  if (await crawlerFileAt(db, catalog, url))
    return { status: 200, place, steps: [step, 'Each site has this file for search engines.'] };

  const homes = await homePathsAt(db, catalog, url);
  const home =
    homes && homeAmong(homes, [...url.searchParams.getAll('lang'), ...(languages ?? [])]);
  if (!home) return undefined;
  const steps = [
    step,
    `Of the locales with a live home page, ${home.locale} suits the visitor best.`,
  ];
  const location = home.path + url.search;
  return { status: 302, place: placeOn(catalog, site, home.locale), location, steps };
}

/** The steps name sites, nodes and elements, so the caller must be allowed to see those. */
async function requireSight(context: Context, { place, element }: Resolution): Promise<void> {
  if (element) await requireAccess(context, `${element.kind}s.read`, [element]);
  else if (place.site) await requireAccess(context, 'navigation.read', [place.site.settings]);
}

export function defineExplainUrl(live: LiveAccess): Operation<Question, Explanation> {
  return defineQuery({
    permission: 'navigation.read',
    schema: object({
      url: string().max(8000),
      languages: array(string().max(35)).max(20).nullable(),
    }),
    async run(context, question: Question) {
      const { db } = context;
      const text = question.url.trim();
      const url = URL.parse(/^https?:\/\//i.test(text) ? text : `http://${text}`);
      if (!url)
        throw invalidField('url', 'Give a whole address, such as http://www.example.com/about.');
      const visitor = await visitorIn(context, question);
      const catalog = await catalogFor(db, await live.catalog(context), visitor);
      const resolution =
        (await resolveAhead(db, catalog, url, question)) ?? (await resolveUrl(db, catalog, url));
      await requireSight(context, resolution);

      const { status, place, element, activeNode, location, steps } = resolution;
      const [node] = await filterAccessible(
        context,
        'navigation.read',
        activeNode ? [activeNode] : [],
      );
      return {
        status,
        site: place.site?.settings.key ?? null,
        locale: place.locale,
        page: element?.kind === 'page' ? element.name : null,
        document: element?.kind === 'document' ? element.name : null,
        activeNode: node ? { id: node.id, key: node.key } : null,
        location,
        paths: element ? pathsOf(place, element) : [],
        steps: [...steps, ...(await describeAccess(db, resolution))],
      };
    },
  });
}
