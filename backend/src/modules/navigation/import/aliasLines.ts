import { array, object, string } from 'yup';
import { audit } from '../../../platform/audit';
import { batches, fromExcluded, isAnyOf } from '../../../platform/database/expressions';
import { quoted } from '../../../platform/messages';
import { requirePermission } from '../../../platform/operations';
import { defineBundleKind } from '../../bundles/bundleKind';
import { atLines, badLine } from '../../bundles/lineErrors';
import { unknownProperty } from '../../bundles/lineSchemas';
import { loadNamedIds } from '../../bundles/namedIds';
import { requireAccess } from '../../identity/access/checkAccess';
import { requireClearedFor } from '../../workflow/clearance';
import { recordFormerAliases } from '../formerPaths';
import { matchedPath } from '../redirects/paths';
import { lockRedirects } from '../redirects/RedirectBook';
import { redirectPermission } from '../redirects/writeRedirects';
import { loadSites } from '../site';
import { requireTaken } from '../siteLimits';
import { loadSiteKeys } from './siteLines';

/** The `aliases` of page lines, which can be read only once the sites exist. */
export const aliasLines = defineBundleKind({
  kind: 'page',
  caseless: ['site'],
  schema: object({
    name: string().defined(),
    aliases: array(
      object({ site: string().defined(), path: string().defined().max(500) }).noUnknown(
        unknownProperty,
      ),
    ),
  }),
  async import(context, allLines) {
    const { db, changes } = context;
    const lines = allLines.filter(({ aliases }) => aliases);
    if (lines.length === 0) return;
    requirePermission(context, redirectPermission);
    const [names, siteOf] = [await loadNamedIds(db, 'page'), await loadSiteKeys(db)];
    const linesById = new Map(lines.map((line) => [names.idOf(line.name), line]));
    await lockRedirects(db);
    const replaced = await db
      .deleteFrom('aliases')
      .where(isAnyOf('pageId', [...linesById.keys()]))
      .returningAll()
      .execute();
    const aliased = new Set(replaced.map(({ siteId, pageId }) => siteId + pageId));
    // One that stays keeps its id and its revision.
    const before = new Map(replaced.map((row) => [row.siteId + row.pageId + row.path, row]));

    const stored = await db
      .selectFrom('aliases')
      .innerJoin('pages', 'pages.id', 'aliases.pageId')
      .select(['siteId', 'path', 'name'])
      .where('deletedAt', 'is', null)
      .execute();
    const owners = new Map(stored.map(({ siteId, path, name }) => [siteId + path, name]));
    const redirects = await db.selectFrom('redirects').select(['siteId', 'path']).execute();
    const redirected = new Set(redirects.map(({ siteId, path }) => siteId + path));
    const rows = lines.flatMap((line) =>
      (line.aliases ?? []).map((alias, position) => {
        const siteId = siteOf(line, alias.site).id;
        const path = matchedPath(alias.path);
        if (!path)
          throw badLine(
            line,
            `${quoted(alias.path)} cannot be an alias. Write a path such as /who, outside /_/.`,
          );
        const owner = owners.get(siteId + path);
        if (owner) throw badLine(line, `The alias ${path} belongs to the page "${owner}" already.`);
        if (redirected.has(siteId + path))
          throw badLine(line, `${path} is a redirect already, so it cannot be an alias.`);
        owners.set(siteId + path, line.name);
        const pageId = names.idOf(line.name);
        return { ...before.get(siteId + pageId + path), siteId, path, position, pageId };
      }),
    );
    const touched = new Set([...replaced, ...rows].map(({ siteId }) => siteId));
    const sites = (await loadSites(db)).filter(({ id }) => touched.has(id));
    await requireAccess(context, redirectPermission, sites);
    for (const site of sites) {
      const arriving = rows
        .filter(({ siteId, pageId }) => siteId === site.id && !aliased.has(siteId + pageId))
        .map(({ pageId }) => pageId);
      await atLines(linesById, () => requireTaken(db, site, 'aliases', arriving));
      await requireClearedFor(context, site, arriving);
    }
    // A page in the recycle bin keeps an alias until another page wants it.
    for (const batch of batches(rows)) {
      await db
        .insertInto('aliases')
        .values(batch)
        .onConflict((conflict) =>
          conflict.columns(['siteId', 'path']).doUpdateSet(fromExcluded(['pageId', 'position'])),
        )
        .execute();
    }
    const kept = new Set(rows.map(({ siteId, path, pageId }) => siteId + pageId + path));
    const dropped = replaced.filter(
      ({ siteId, path, pageId }) => !kept.has(siteId + pageId + path),
    );
    for (const site of sites)
      await recordFormerAliases(
        db,
        site,
        dropped.filter(({ siteId }) => siteId === site.id),
      );
    await audit(
      context,
      lines.map(({ name, aliases }) => ({
        action: 'navigation.set-aliases',
        subjectId: names.idOf(name),
        details: { aliases },
      })),
    );
    await changes.announce(db, 'sites');
  },
});
