import { externalUrlSchema } from '@waystation/content';
import { object } from 'yup';
import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import { isAnyOf } from '../../../platform/database/expressions';
import { invalidField, WaystationError } from '../../../platform/errors';
import { groupBy } from '../../../platform/groupBy';
import { isSelected, selectionSchema, type Selection } from '../../../platform/lists';
import { defineOperation } from '../../../platform/operations';
import { requireAccess } from '../../identity/access/checkAccess';
import { requireClearedFor } from '../../workflow/clearance';
import { requireDocuments, requirePages } from '../requireElements';
import { loadSites, lockSite, type Site } from '../site';
import { requireTaken } from '../siteLimits';
import { requirePath } from './paths';
import {
  findRedirect,
  matchesFilter,
  selectRedirects,
  type Redirect,
  type RedirectFilter,
} from './readRedirects';
import {
  deleteEntries,
  entries,
  lockRedirects,
  RedirectBook,
  type Entry,
  type Rule,
} from './RedirectBook';

/** Aliases and redirects have no draft, so whoever changes one publishes. */
export const redirectPermission = 'navigation.publish';

export async function openRedirects(context: Context, siteId: string): Promise<Site> {
  const site = await lockSite(context.db, siteId);
  await requireAccess(context, redirectPermission, [site]);
  await lockRedirects(context.db);
  return site;
}

export function checkTarget({ kind, pageId, documentId, url }: Omit<Rule, 'path'>): void {
  if (kind === 'ALIAS' && !pageId)
    throw invalidField('pageId', 'An alias shows a page. For anything else, use a redirect.');
  if ([pageId, documentId, url].filter(Boolean).length !== 1)
    throw invalidField('url', 'Choose one page, document or link to lead to.');
}

export async function requireSeenTargets(context: Context, rules: readonly Rule[]): Promise<void> {
  const pages = rules.flatMap(({ pageId: id }) => (id ? { id } : []));
  const documents = rules.flatMap(({ documentId: id }) => (id ? { id } : []));
  if (pages.length > 0) await requireAccess(context, 'pages.read', pages);
  if (documents.length > 0) await requireAccess(context, 'documents.read', documents);
}

type RuleInput = Pick<Rule, 'path' | 'kind'> & Partial<Rule>;

const schema = object({ url: externalUrlSchema });

async function putRule(
  context: Context,
  site: Site,
  input: RuleInput,
  replaced?: Entry,
): Promise<Redirect> {
  const { db } = context;
  const { kind, pageId = null, documentId = null, url = null } = input;
  const sites = await loadSites(db);
  const rule = { path: requirePath(sites, site, input.path), kind, pageId, documentId, url };
  checkTarget(rule);
  await requirePages(db, 'pageId', [pageId]);
  await requireDocuments(db, 'documentId', [documentId]);
  await requireSeenTargets(context, [rule]);
  if (kind === 'ALIAS' && pageId) {
    await requireTaken(db, site, 'pageId', [pageId]);
    if (replaced?.kind !== 'ALIAS' || replaced.pageId !== pageId)
      await requireClearedFor(context, site, [pageId]);
  }

  const book = await RedirectBook.open(db, sites, site, [rule]);
  const entry = book.put(rule, replaced);
  await book.save(context);
  await audit(context, {
    action: `redirects.${replaced ? 'update' : 'create'}`,
    subjectId: site.id,
    details: rule,
  });
  return { ...entry, updatedAt: new Date() };
}

export const createRedirect = defineOperation({
  permission: redirectPermission,
  schema,
  run: async (context, { siteId, ...input }: RuleInput & { siteId: string }) =>
    putRule(context, await openRedirects(context, siteId), input),
});

export const updateRedirect = defineOperation({
  permission: redirectPermission,
  schema,
  async run(
    context,
    { id, baseRevision, ...input }: RuleInput & { id: string; baseRevision: number },
  ) {
    const seen = await findRedirect(context, id);
    const site = seen && (await openRedirects(context, seen.siteId));
    const entry =
      site &&
      (await context.db
        .selectFrom(entries.as('entry'))
        .selectAll()
        .where('id', '=', id)
        .executeTakeFirst());
    if (!site || !entry)
      throw new WaystationError(
        'NOT_FOUND',
        'This redirect does not exist. It may have been deleted.',
      );
    if (entry.revision !== baseRevision) {
      const message =
        'Someone else has changed this redirect since you opened it. Open it again to see how.';
      throw new WaystationError('CONFLICT', message);
    }
    return putRule(context, site, input, entry);
  },
});

/** Gives the number that went. */
export const deleteRedirects = defineOperation({
  permission: redirectPermission,
  schema: selectionSchema,
  async run(context, selection: Selection<RedirectFilter>) {
    const { db, changes } = context;
    const doomed = await selectRedirects(context)
      .where(isSelected('id', selection, matchesFilter))
      .orderBy('siteId')
      .execute();
    const sites: [Site, Redirect[]][] = [];
    for (const [siteId, own] of groupBy(doomed, ({ siteId }) => siteId))
      sites.push([await lockSite(db, siteId), own]);
    await requireAccess(
      context,
      redirectPermission,
      sites.map(([site]) => site),
    );
    await lockRedirects(db);

    for (const [site, own] of sites) {
      await db
        .deleteFrom('formerPaths')
        .where(
          isAnyOf(
            'id',
            own.map(({ id }) => id),
          ),
        )
        .execute();
      await deleteEntries(db, site, own);
      const paths = own.map(({ path }) => path);
      await audit(context, { action: 'redirects.delete', subjectId: site.id, details: { paths } });
    }
    await changes.announce(db, 'sites');
    return doomed.length;
  },
});
