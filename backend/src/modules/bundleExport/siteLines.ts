import { errorFileOf, loadDefaultErrorPages, type ErrorPages } from '../navigation/errorPages';
import { loadLiveTree } from '../navigation/liveTree';
import { writtenPath } from '../navigation/redirects/paths';
import { loadSites, type Site } from '../navigation/site';
import { namesIn, unlessEmpty, type ExportScope, type Line } from './exportScope';

function namedErrorPages({ names }: ExportScope, errorPages: ErrorPages): ErrorPages {
  return Object.fromEntries(
    Object.entries(errorPages)
      .filter(([, choice]) => errorFileOf(choice) || names.pages.has(choice))
      .map(([kind, choice]) => [kind, names.pages.idOf(choice)]),
  );
}

function siteLine(scope: ExportScope, site: Site): Line {
  const {
    id,
    position,
    homePageId,
    formerExtensions,
    revision,
    fieldRevisions,
    updatedAt,
    ...settings
  } = site;
  return {
    kind: 'site',
    ...settings,
    home: namesIn(scope.names.pages, [homePageId])[0],
    errorPages: namedErrorPages(scope, site.errorPages),
    readers: scope.readers.get(id),
  };
}

/** Imported nodes go live at once, so these are the published ones. */
async function* nodeLines(
  { context, names, readers }: ExportScope,
  site: Site,
): AsyncGenerator<Line> {
  const nodes = await loadLiveTree(context.db, site.id);
  const keys = new Map(nodes.map(({ id, key }) => [id, key]));
  for (const node of nodes) {
    yield {
      kind: 'node',
      site: site.key,
      key: node.key,
      parent: node.parentId && keys.get(node.parentId),
      menu: node.menu ?? undefined,
      label: node.label,
      slug: node.slug,
      page: namesIn(names.pages, [node.pageId])[0],
      document: namesIn(names.documents, [node.documentId])[0],
      externalUrl: node.externalUrl ?? undefined,
      also: unlessEmpty(namesIn(names.pages, node.furtherPageIds)),
      alsoDocuments: unlessEmpty(namesIn(names.documents, node.furtherDocumentIds)),
      hidden: node.isHidden || undefined,
      externalId: node.externalId ?? undefined,
      provider: node.provider ?? undefined,
      masterPage: node.masterPage ?? undefined,
      translations: unlessEmpty(node.translations),
      readers: readers.get(node.id),
    };
  }
}

/** Those that an editor made, unless their target is in the recycle bin. */
async function* redirectLines({ context, names }: ExportScope, site: Site): AsyncGenerator<Line> {
  const redirects = await context.db
    .selectFrom('redirects')
    .selectAll()
    .where('siteId', '=', site.id)
    .orderBy('path')
    .execute();
  for (const { path, pageId, documentId, url, isPermanent } of redirects) {
    const [page] = namesIn(names.pages, [pageId]);
    const [document] = namesIn(names.documents, [documentId]);
    if (!page && !document && !url) continue;
    yield {
      kind: 'redirect',
      site: site.key,
      path: writtenPath(path),
      page,
      document,
      url: url ?? undefined,
      temporary: !isPermanent || undefined,
    };
  }
}

/** Each site with its menus, nodes and redirects, and the defaults of all. */
export async function* siteLines(scope: ExportScope): AsyncGenerator<Line> {
  const { db } = scope.context;
  const errorPages = unlessEmpty(namedErrorPages(scope, await loadDefaultErrorPages(db)));
  if (errorPages) yield { kind: 'defaults', errorPages };
  for (const site of await loadSites(db)) {
    yield siteLine(scope, site);
    const menus = await db
      .selectFrom('menus')
      .select(['key', 'name'])
      .where('siteId', '=', site.id)
      .orderBy('key')
      .execute();
    for (const menu of menus) yield { kind: 'menu', site: site.key, ...menu };
    yield* nodeLines(scope, site);
    yield* redirectLines(scope, site);
  }
}
