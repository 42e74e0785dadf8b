import { canonicalSlug, externalUrlSchema } from '@waystation/content';
import { object } from 'yup';
import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import { invalidField, WaystationError } from '../../../platform/errors';
import { readBody } from '../../../platform/http/requestBody';
import type { Route } from '../../../platform/http/routes';
import { quoted } from '../../../platform/messages';
import { defineOperation, requirePermission } from '../../../platform/operations';
import { validate } from '../../../platform/validation';
import { isAccessible } from '../../identity/access/isAccessible';
import { requireClearedFor } from '../../workflow/clearance';
import { loadSites, type Site } from '../site';
import { refusalsOf } from '../siteLimits';
import { requirePath } from './paths';
import { maxFileBytes, readRedirectFile, type FileRow } from './readRedirectFile';
import { isSameRule, RedirectBook, type Rule } from './RedirectBook';
import { checkTarget, openRedirects, redirectPermission } from './writeRedirects';

/** What became of a row, or in a dry run what would. */
export interface ImportedRow {
  line: number;
  from: string;
  to: string;
  kind?: Rule['kind'];
  outcome: 'ADDED' | 'CHANGED' | 'UNCHANGED' | 'REFUSED';
  /** Why it was refused. */
  message?: string;
}

type Target = Pick<Rule, 'pageId' | 'documentId' | 'url'>;
type Names = Record<'page' | 'document', ReadonlyMap<string, string>>;

const kindWords: [RegExp, Rule['kind']][] = [
  [/^(|permanent|perm|(301|308)([.,]0+)?( .*)?)$/i, 'PERMANENT'],
  [/^(temporary|temp|(302|303|307)([.,]0+)?( .*)?)$/i, 'TEMPORARY'],
  [/^alias$/i, 'ALIAS'],
];

const urlSchema = object({ url: externalUrlSchema });

async function loadNames(context: Context, noun: keyof Names): Promise<Map<string, string>> {
  const rows = await context.db
    .selectFrom(`${noun}s`)
    .select(['name', 'id'])
    .where('deletedAt', 'is', null)
    .where(isAccessible(context, `${noun}s.read`, 'id'))
    .execute();
  return new Map(rows.map(({ name, id }) => [name, id]));
}

function kindIn(word: string): Rule['kind'] {
  const kind = kindWords.find(([pattern]) => pattern.test(word))?.[1];
  if (kind) return kind;
  throw invalidField(
    'kind',
    `${quoted(word)} is no type. Write permanent, temporary, alias, 301 or 302.`,
  );
}

function targetIn(text: string, names: Names): Target {
  const none = { pageId: null, documentId: null, url: null };
  if (!text) throw invalidField('url', 'It has no target.');
  const [, noun, name = text] = /^(page|document):\s*(.*)/is.exec(text) ?? [];
  const wanted = noun?.toLowerCase();
  const pageId = wanted !== 'document' && names.page.get(canonicalSlug(name));
  const documentId = wanted !== 'page' && names.document.get(canonicalSlug(name));
  if (pageId && documentId)
    throw invalidField(
      'url',
      `A page and a document have this name. Write page:${name} or document:${name}.`,
    );
  if (pageId) return { ...none, pageId };
  if (documentId) return { ...none, documentId };
  if (wanted) throw invalidField('url', `There is no ${wanted} ${quoted(name)}.`);

  const url = text.replace(/^www\./i, 'https://$&').replaceAll(' ', '%20');
  if (!/[/:]/.test(url)) {
    const message = `There is no page or document ${quoted(text)}. An address starts with https:// or a slash.`;
    throw invalidField('url', message);
  }
  validate({ url }, urlSchema);
  return { ...none, url };
}

function ruleIn(row: FileRow, sites: readonly Site[], site: Site, names: Names): Rule {
  if (row.overflows)
    throw invalidField(
      'path',
      'It has more cells than there are columns. Put quotation marks around an address with a comma.',
    );
  const rule = {
    path: requirePath(sites, site, row.from),
    kind: kindIn(row.type),
    ...targetIn(row.to, names),
  };
  checkTarget(rule);
  return rule;
}

/** Gives the message of a refusal in place of throwing it. */
function attempt<Result extends object>(run: () => Result): Result | string {
  try {
    return run();
  } catch (error) {
    if (error instanceof WaystationError) return error.message;
    throw error;
  }
}

interface RedirectImport {
  siteId: string;
  file: Uint8Array;
  encoding?: string;
  dryRun: boolean;
}

/** A row replaces what its path has. Bad rows are left out, each with its reason. */
const importRedirects = defineOperation({
  permission: redirectPermission,
  async run(context, { siteId, file, encoding, dryRun }: RedirectImport): Promise<ImportedRow[]> {
    const { db } = context;
    const site = await openRedirects(context, siteId);
    const sites = await loadSites(db);
    const names = {
      page: await loadNames(context, 'page'),
      document: await loadNames(context, 'document'),
    };
    const rows = readRedirectFile(file, encoding).map((row) => ({
      ...row,
      rule: attempt(() => ruleIn(row, sites, site, names)),
    }));
    const rules = rows.flatMap(({ rule }) => (typeof rule === 'string' ? [] : rule));
    const book = await RedirectBook.open(db, sites, site, rules);
    const barred = await refusalsOf(
      db,
      site,
      rules.map(({ kind, pageId }) => (kind === 'ALIAS' ? pageId : null)),
    );
    const linesByPath = new Map<string, number>();

    function put(rule: Rule, line: number): Pick<ImportedRow, 'kind' | 'outcome'> {
      const { kind, path } = rule;
      const present = book.at(path);
      if (present && isSameRule(present, rule)) {
        if (!linesByPath.has(path)) linesByPath.set(path, line);
        return { kind, outcome: 'UNCHANGED' };
      }
      const problem = linesByPath.has(path)
        ? `Line ${linesByPath.get(path)} has this path already, and says something else.`
        : kind === 'ALIAS' && barred.get(rule.pageId ?? '');
      if (problem) throw invalidField('path', problem);
      book.put(rule, present);
      linesByPath.set(path, line);
      return { kind, outcome: present ? 'CHANGED' : 'ADDED' };
    }

    const report = rows.map(({ line, from, to, rule }): ImportedRow => {
      if (typeof rule === 'string') return { line, from, to, outcome: 'REFUSED', message: rule };
      const result = attempt(() => put(rule, line));
      const verdict =
        typeof result === 'string' ? { outcome: 'REFUSED' as const, message: result } : result;
      return { line, from: rule.path, to, ...verdict };
    });
    const paths = report
      .filter(({ outcome }) => outcome === 'ADDED' || outcome === 'CHANGED')
      .map(({ from }) => from);
    const changed = new Set(paths);
    const aliases = rules.filter(({ kind, path }) => kind === 'ALIAS' && changed.has(path));
    await requireClearedFor(
      context,
      site,
      aliases.flatMap(({ pageId }) => pageId ?? []),
    );
    if (dryRun || paths.length === 0) return report;
    await book.save(context);
    await audit(context, { action: 'redirects.import', subjectId: site.id, details: { paths } });
    return report;
  },
});

export const importRedirectsRoute: Route = {
  method: 'POST',
  path: '/api/v1/sites/:siteId/redirects',
  async handle(http, context) {
    // Before the body is read, since it may be large.
    requirePermission(context, redirectPermission);
    const rows = await importRedirects(context, {
      siteId: http.params.siteId ?? '',
      file: await readBody(http, maxFileBytes),
      encoding: [http.query.encoding].flat()[0],
      dryRun: http.query.dryRun === 'true',
    });
    http.body = { rows };
  },
};
