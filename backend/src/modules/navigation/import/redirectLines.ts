import { externalUrlSchema } from '@waystation/content';
import { boolean, object, string, type InferType } from 'yup';
import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import { groupBy } from '../../../platform/groupBy';
import { defineBundleKind, type BundleLine } from '../../bundles/bundleKind';
import { atLine } from '../../bundles/lineErrors';
import { loadNamedIds } from '../../bundles/namedIds';
import { loadSites, type Site } from '../site';
import { matchedPath, requirePath } from '../redirects/paths';
import { isSameRule, RedirectBook, type Rule } from '../redirects/RedirectBook';
import { checkTarget, openRedirects, requireSeenTargets } from '../redirects/writeRedirects';
import { loadSiteKeys } from './siteLines';

const schema = object({
  site: string().defined(),
  path: string().defined(),
  page: string(),
  document: string(),
  url: externalUrlSchema,
  temporary: boolean(),
});

type Line = BundleLine<InferType<typeof schema>>;

async function importRules(context: Context, site: Site, lines: readonly Line[]): Promise<void> {
  const { db } = context;
  const sites = await loadSites(db);
  const [pages, documents] = [await loadNamedIds(db, 'page'), await loadNamedIds(db, 'document')];

  function ruleOf({ path, page, document, url = null, temporary }: Line): Rule {
    const rule: Rule = {
      path: requirePath(sites, site, path),
      kind: temporary ? 'TEMPORARY' : 'PERMANENT',
      pageId: page === undefined ? null : pages.idOf(page),
      documentId: document === undefined ? null : documents.idOf(document),
      url,
    };
    checkTarget(rule);
    return rule;
  }

  const rules = new Map<Line, Rule>();
  for (const line of lines) rules.set(line, await atLine(line, () => ruleOf(line)));
  await requireSeenTargets(context, [...rules.values()]);

  const book = await RedirectBook.open(db, sites, site, [...rules.values()]);
  const paths: string[] = [];
  for (const [line, rule] of rules) {
    const present = book.at(rule.path);
    if (present && isSameRule(present, rule)) continue;
    // An alias is not replaced, since it may be its page's only address.
    await atLine(line, () => book.put(rule, present?.kind === 'ALIAS' ? undefined : present));
    paths.push(rule.path);
  }
  if (paths.length === 0) return;
  await book.save(context);
  await audit(context, { action: 'redirects.import', subjectId: site.id, details: { paths } });
}

export const redirectLines = defineBundleKind({
  kind: 'redirect',
  schema,
  caseless: ['site'],
  identify: ({ site, path }) => site + (matchedPath(path) ?? path),
  async import(context, lines) {
    const siteOf = await loadSiteKeys(context.db);
    for (const [siteId, own] of groupBy(lines, (line) => siteOf(line, line.site).id))
      await importRules(context, await openRedirects(context, siteId), own);
  },
});
