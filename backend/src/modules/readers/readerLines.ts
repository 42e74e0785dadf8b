import { array, object, string } from 'yup';
import type { Database } from '../../platform/database/connect';
import { defineBundleKind, type BundleKind } from '../bundles/bundleKind';
import { loadNamedIds } from '../bundles/namedIds';
import { ensureGroups } from '../identity/groups';
import { loadSites } from '../navigation/site';
import { maxReaderGroups, storeReaders, type LimitedKind } from './readerLimits';

/** What identifies the item of a line, whose own module has stored it by now. */
type Identity = Partial<Record<'name' | 'key' | 'site', string>>;

type IdFinder = (db: Database) => Promise<(line: Identity) => string | undefined>;

const byName =
  (noun: 'page' | 'document'): IdFinder =>
  async (db) => {
    const names = await loadNamedIds(db, noun);
    return ({ name = '' }) => names.idOf(name);
  };

const siteByKey: IdFinder = async (db) => {
  const sites = await loadSites(db);
  return ({ key }) => sites.find((site) => site.key === key)?.id;
};

const nodeByKey: IdFinder = async (db) => {
  const nodes = await db
    .selectFrom('nodes')
    .innerJoin('sites', 'sites.id', 'siteId')
    .select(['nodes.id', 'nodes.key', 'sites.key as site'])
    .execute();
  const ids = new Map(nodes.map(({ id, key, site }) => [`${site} ${key}`, id]));
  return ({ site, key }) => ids.get(`${site} ${key}`);
};

function readersOn(kind: LimitedKind, findIds: IdFinder): BundleKind {
  const group = string().defined().matches(/\S/, 'A group needs a name.').max(200);
  return defineBundleKind({
    kind,
    schema: object({ readers: array(group).max(maxReaderGroups) }),
    async import(context, allLines) {
      const lines = allLines.filter(({ readers }) => readers);
      if (lines.length === 0) return;
      const idOf = await findIds(context.db);
      const names = lines.flatMap(({ readers = [] }) => readers);
      const groups = [...(await ensureGroups(context.db, names))].map(([name, id]) => ({
        id,
        name,
      }));
      const limits = lines.map((line) => {
        const id = idOf(line as Identity);
        if (!id) throw new Error(`The ${kind} of line ${line.lineNumber} has not been stored.`);
        return { id, groups: groups.filter(({ name }) => line.readers?.includes(name)) };
      });
      await storeReaders(context, kind, limits);
    },
  });
}

export const readerLines = [
  readersOn('site', siteByKey),
  readersOn('node', nodeByKey),
  readersOn('page', byName('page')),
  readersOn('document', byName('document')),
];
