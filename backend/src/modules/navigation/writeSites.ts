import { siteKeySchema } from '@waystation/content';
import { array, boolean, object, string } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { violatesUnique, type Database } from '../../platform/database/connect';
import { jsonb } from '../../platform/database/expressions';
import { takeLock } from '../../platform/database/transactions';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { knownTag, loadLocales } from '../localization/locales';
import { unpublish } from '../workflow/publishing';
import { editErrorPages, type ErrorPageEdits, type ErrorPages } from './errorPages';
import { recordFormerFirstLocale } from './formerPaths';
import { publishableNavigation } from './liveTree';
import { requireLook, type Look } from './look';
import { requirePages } from './requireElements';
import {
  canonicalHost,
  handlings,
  loadSites,
  lockSite,
  untranslatedChoices,
  type Site,
} from './site';
import { requireTaken } from './siteLimits';

export type SiteSettings = Partial<
  Pick<
    Site,
    | 'name'
    | 'hosts'
    | 'locales'
    | 'baseUrl'
    | 'homePageId'
    | 'handling'
    | 'nameFormat'
    | 'nameExtension'
    | 'allowsAnonymous'
    | 'untranslated'
    | 'requiresApproval'
    | 'allowsSelfApproval'
  >
> &
  Look & { errorPages?: ErrorPageEdits };

export const siteSettingsSchema = object({
  name: string().matches(/\S/, 'Enter a name.').max(200, 'A name has at most 200 characters.'),
  hosts: array(string().defined()).max(100, 'A site has at most 100 hosts.'),
  locales: array(string().defined()).min(1, 'A site needs at least one locale.'),
  baseUrl: string()
    .nullable()
    .test(
      'url',
      'The base URL looks like https://www.example.com, with no query.',
      (url) => url == null || (/^https?:\/\/[^\s?#]+$/i.test(url) && URL.canParse(url)),
    ),
  nameFormat: string()
    .nullable()
    .matches(/^[^{}]*\{name\}[^{}]*$/, 'A name format has {name} once, as in {name}-uk.'),
  nameExtension: string()
    .nullable()
    .matches(/^\.?[a-z\d]{1,10}$/i, 'An extension is up to 10 letters or digits, such as html.'),
  allowsAnonymous: boolean(),
  masterPage: string().nullable(),
  stylesheet: string().nullable(),
  requiresApproval: boolean(),
  allowsSelfApproval: boolean(),
  handling: string().oneOf(handlings),
  untranslated: string().oneOf(untranslatedChoices),
});

function checkedHost(text: string): string {
  const host = canonicalHost(text);
  if (host) return host;
  throw invalidField(
    'hosts',
    `${quoted(text)} is no host name. Write one such as www.example.com.`,
  );
}

async function canonicalSettings(
  db: Database,
  { hosts, locales, baseUrl, hostChannels, errorPages, ...settings }: SiteSettings,
  present?: Site,
): Promise<Omit<SiteSettings, 'errorPages'> & { errorPages?: ErrorPages }> {
  const known = await loadLocales(db);
  await requirePages(db, 'homePageId', [settings.homePageId]);
  return {
    ...settings,
    errorPages: errorPages && (await editErrorPages(db, present?.errorPages ?? {}, errorPages)),
    nameExtension: settings.nameExtension && settings.nameExtension.replace('.', '').toLowerCase(),
    hosts: hosts && [...new Set(hosts.map(checkedHost))],
    hostChannels:
      hostChannels &&
      Object.fromEntries(
        Object.entries(hostChannels).map(([host, channel]) => [
          checkedHost(host),
          channel.toLowerCase(),
        ]),
      ),
    locales: locales && [...new Set(locales.map((tag) => knownTag(known, tag, 'locales')))],
    baseUrl: baseUrl && new URL(baseUrl).href.replace(/\/+$/, ''),
  };
}

/** One host leads to one site. The lock makes the later of two claims see the earlier. */
async function checkHosts(db: Database, site: Site): Promise<void> {
  await takeLock(db, 'hosts');
  const hostsOf = ({ hosts, key }: Site): string[] => [...hosts, `${key}.localhost`];
  for (const other of await loadSites(db)) {
    const shared =
      other.id !== site.id && hostsOf(other).find((host) => hostsOf(site).includes(host));
    if (shared)
      throw invalidField('hosts', `The host ${shared} belongs to the site "${other.key}".`);
  }
}

async function afterSaving(context: Context, site: Site, action: string): Promise<Site> {
  const { db, changes } = context;
  await checkHosts(db, site);
  await db.deleteFrom('siteLocales').where('siteId', '=', site.id).execute();
  await db
    .insertInto('siteLocales')
    .values(site.locales.map((locale) => ({ siteId: site.id, locale })))
    .execute();
  await audit(context, { action, subjectId: site.id, details: { key: site.key } });
  await changes.announce(db, 'sites');
  return site;
}

export const createSite = defineOperation({
  permission: 'sites.manage',
  schema: siteSettingsSchema.shape({ key: siteKeySchema }),
  async run(context, { key, ...given }: SiteSettings & { key: string }): Promise<Site> {
    const {
      name,
      locales,
      errorPages = {},
      hostChannels = {},
      ...settings
    } = await canonicalSettings(context.db, given);
    if (!name || !locales)
      throw invalidField(name ? 'locales' : 'name', 'A new site needs a "name" and "locales".');
    await requireLook(context.db, { ...settings, hostChannels });
    await requireTaken(context.db, { key, name }, 'homePageId', [settings.homePageId]);
    const site = await context.db
      .insertInto('sites')
      .values({
        ...settings,
        key,
        name,
        locales,
        errorPages: jsonb(errorPages),
        hostChannels: jsonb(hostChannels),
      })
      .returningAll()
      .executeTakeFirstOrThrow()
      .catch((error) => {
        throw violatesUnique(error, 'sites_key')
          ? invalidField('key', `Another site has the key "${key}".`)
          : error;
      });
    return afterSaving(context, site, 'navigation.create-site');
  },
});

interface SiteEdits extends SiteSettings {
  id: string;
  baseRevision: number;
}

/** A site's settings have no draft: they apply to the live site at once. */
export const updateSite = defineOperation({
  permission: 'sites.manage',
  schema: siteSettingsSchema,
  async run(context, { id, baseRevision, ...given }: SiteEdits): Promise<Site> {
    const current = await lockSite(context.db, id);
    const changes = mergeEdits(
      current,
      await canonicalSettings(context.db, given, current),
      baseRevision,
    );
    if (Object.keys(changes).length === 0) return current;
    await requireLook(context.db, changes);
    await requireTaken(context.db, current, 'homePageId', [changes.homePageId]);
    const site = await context.db
      .updateTable('sites')
      .set({
        ...changes,
        formerExtensions: [
          ...new Set([...current.formerExtensions, current.nameExtension ?? []].flat()),
        ],
        errorPages: changes.errorPages && jsonb(changes.errorPages),
        hostChannels: changes.hostChannels && jsonb(changes.hostChannels),
      })
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow();
    await recordFormerFirstLocale(context.db, current, site);
    return afterSaving(context, site, 'navigation.update-site');
  },
});

/** Its navigation goes with it. Its pages stay. */
export const deleteSite = defineOperation({
  permission: 'sites.manage',
  async run(context, id: string) {
    const { db, changes } = context;
    const { key } = await lockSite(db, id);
    await unpublish(context, publishableNavigation, [{ subjectId: id, locale: '' }]);
    await db.deleteFrom('sites').where('id', '=', id).execute();
    await audit(context, { action: 'navigation.delete-site', subjectId: id, details: { key } });
    await changes.announce(db, 'sites');
  },
});
