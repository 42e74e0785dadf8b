import { siteKeySchema } from '@waystation/content';
import { string } from 'yup';
import type { Database } from '../../../platform/database/connect';
import { quoted } from '../../../platform/messages';
import { defineBundleKind } from '../../bundles/bundleKind';
import { atLine, badLine } from '../../bundles/lineErrors';
import { recordOf } from '../../bundles/lineSchemas';
import { loadNamedIds } from '../../bundles/namedIds';
import { errorPagesSchema, withPageIds } from '../errorPages';
import { loadSites, type Site } from '../site';
import { createSite, siteSettingsSchema, updateSite, type SiteSettings } from '../writeSites';

/** Gives a look-up by key that refuses the line when there is no such site. */
export async function loadSiteKeys(
  db: Database,
): Promise<(line: { lineNumber: number }, key: string) => Site> {
  const sites = await loadSites(db);
  return (line, key) => {
    const site = sites.find((site) => site.key === key);
    if (site) return site;
    throw badLine(line, `There is no site ${quoted(key)}, neither in the bundle nor stored.`);
  };
}

export const siteLines = defineBundleKind({
  kind: 'site',
  schema: siteSettingsSchema.shape({
    key: siteKeySchema.defined(),
    home: string().nullable(),
    hostChannels: recordOf(string().defined()),
    errorPages: errorPagesSchema,
  }),
  caseless: ['key'],
  identify: ({ key }) => key,
  async import(context, lines) {
    const names = await loadNamedIds(context.db, 'page');
    const stored = new Map((await loadSites(context.db)).map((site) => [site.key, site]));
    // Hosts are given up first, so that one can pass from a site to another in any order of lines.
    for (const { key, hosts } of lines) {
      const site = stored.get(key);
      if (site && hosts)
        stored.set(
          key,
          await updateSite(context, {
            id: site.id,
            baseRevision: site.revision,
            hosts: site.hosts.filter((host) => hosts.includes(host)),
          }),
        );
    }

    for (const line of lines) {
      const { key, name, hosts, locales, baseUrl, handling, nameFormat, untranslated, home } = line;
      const site = stored.get(key);
      await atLine(line, () => {
        const settings: SiteSettings = {
          ...{ name, hosts, locales, baseUrl, handling, nameFormat, untranslated },
          requiresApproval: line.requiresApproval,
          allowsSelfApproval: line.allowsSelfApproval,
          nameExtension: line.nameExtension,
          allowsAnonymous: line.allowsAnonymous,
          errorPages: withPageIds(line.errorPages, names),
          masterPage: line.masterPage,
          stylesheet: line.stylesheet,
          hostChannels: line.hostChannels,
          homePageId: home == null ? home : names.idOf(home),
        };
        return site
          ? updateSite(context, {
              ...settings,
              id: site.id,
              baseRevision: site.revision,
            })
          : createSite(context, {
              ...settings,
              key,
            });
      });
    }
  },
});
