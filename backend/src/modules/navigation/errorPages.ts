import { object, string } from 'yup';
import { audit } from '../../platform/audit';
import type { Database } from '../../platform/database/connect';
import { jsonb } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation, defineQuery } from '../../platform/operations';
import { unknownProperty } from '../bundles/lineSchemas';
import type { NamedIds } from '../bundles/namedIds';
import { loadLiveHashes } from '../design/liveDesign';
import { requirePages } from './requireElements';

const errorKinds = ['notFound', 'serverError', 'login', 'noAccess'] as const;

export type ErrorKind = (typeof errorKinds)[number];

/** By kind: a page's id, or `file:` and the path of a file of the design. */
export type ErrorPages = Record<string, string>;

/** Null takes one away, and one that is left out stays. */
export type ErrorPageEdits = Record<string, string | null | undefined>;

const filePrefix = 'file:';

export function errorFileOf(choice: string): string | undefined {
  return choice.startsWith(filePrefix) ? choice.slice(filePrefix.length) : undefined;
}

/** For bundle lines, which name pages. */
export const errorPagesSchema = object(
  Object.fromEntries(errorKinds.map((kind) => [kind, string().nullable()])),
)
  .noUnknown(unknownProperty)
  .optional();

export function withPageIds(given: ErrorPageEdits = {}, names: NamedIds): ErrorPageEdits {
  return Object.fromEntries(
    Object.entries(given).map(([kind, name]) => [
      kind,
      name && !errorFileOf(name) ? names.idOf(name) : name,
    ]),
  );
}

/** Those of the live design: any HTML file, and any template in `errors`. */
async function loadErrorFiles(db: Database): Promise<string[]> {
  const { files } = await loadLiveHashes(db);
  return Object.keys(files)
    .filter((path) => /\.html?$|^errors\/.*\.liquid$/i.test(path))
    .sort();
}

async function checkedChoice(db: Database, choice: string): Promise<string> {
  const file = errorFileOf(choice)?.toLowerCase();
  if (file === undefined) {
    await requirePages(db, 'errorPages', [choice]);
    return choice.toLowerCase();
  }
  const found = (await loadErrorFiles(db)).find((path) => path.toLowerCase() === file);
  if (found) return filePrefix + found;
  const message = `The live design has no error page ${quoted(file)}. That is an HTML file, or a template in "errors".`;
  throw invalidField('errorPages', message);
}

export async function editErrorPages(
  db: Database,
  present: ErrorPages,
  edits: ErrorPageEdits,
): Promise<ErrorPages> {
  const edited = { ...present };
  for (const [kind, choice] of Object.entries(edits)) {
    if (choice === null) delete edited[kind];
    else if (choice && choice !== edited[kind]) edited[kind] = await checkedChoice(db, choice);
  }
  return edited;
}

export async function loadDefaultErrorPages(db: Database): Promise<ErrorPages> {
  const defaults = db.selectFrom('siteDefaults').select('errorPages');
  return (await defaults.executeTakeFirstOrThrow()).errorPages;
}

export const listErrorFiles = defineQuery({
  permission: 'sites.manage',
  run: ({ db }) => loadErrorFiles(db),
});

export const readDefaultErrorPages = defineQuery({
  permission: 'sites.manage',
  run: ({ db }) => loadDefaultErrorPages(db),
});

/** For each site that has none of its own, and for requests that belong to no site. */
export const updateDefaultErrorPages = defineOperation({
  permission: 'sites.manage',
  async run(context, edits: ErrorPageEdits): Promise<ErrorPages> {
    const { db, changes } = context;
    const defaults = db.selectFrom('siteDefaults').select('errorPages').forUpdate();
    const present = (await defaults.executeTakeFirstOrThrow()).errorPages;
    const errorPages = await editErrorPages(db, present, edits);
    await db
      .updateTable('siteDefaults')
      .set({ errorPages: jsonb(errorPages) })
      .execute();
    await audit(context, { action: 'navigation.update-default-error-pages', details: errorPages });
    await changes.announce(db, 'sites');
    return errorPages;
  },
});
