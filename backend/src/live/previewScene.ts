import { readDraftDesign } from '../modules/design/draftDesign';
import { filterVisibleDocuments } from '../modules/documents/documentAccess';
import type { PreviewEdits } from '../modules/pages/edits/draftInput';
import { pageNotFound } from '../modules/pages/page';
import { readPreview } from '../modules/pages/readVariations';
import type { Context } from '../platform/context';
import { firstSiteOf, nodeOf } from './addresses';
import { draftAssetsPath } from './assetRoutes';
import { catalogAdmitting, type Catalog } from './catalog';
import type { LiveAccess } from './liveAccess';
import { loadLivePages } from './livePages';
import { compileDesign } from './render/compileDesign';
import type { Shown } from './render/renderPage';
import type { Scene } from './render/scene';

async function withDraftDesign(context: Context, catalog: Catalog): Promise<Catalog> {
  const design = compileDesign(await readDraftDesign(context), context.plugins, draftAssetsPath);
  return { ...catalog, design };
}

/** A page's draft, and where it would stand. `query` may have `locale`, `channel` and `design=draft`. */
export async function previewScene(
  context: Context,
  live: LiveAccess,
  pageId: string,
  query: URLSearchParams,
  edits?: PreviewEdits,
): Promise<{ scene: Scene; shown: Shown }> {
  const wanted = { id: pageId, locale: query.get('locale') ?? undefined, edits };
  const { page: draft, locale, content } = await readPreview(context, wanted);
  const page = (await loadLivePages(context.db, [draft.id])).get(draft.id);
  if (!page) throw pageNotFound();
  const published = await catalogAdmitting(context.db, await live.catalog(context), page);
  const catalog =
    query.get('design') === 'draft' ? await withDraftDesign(context, published) : published;
  // A page that is on no site yet is shown in the frame of one that it could join.
  const site =
    firstSiteOf(catalog, page) ??
    catalog.sites.find(({ settings }) => settings.locales.includes(locale));
  const scene: Scene = {
    place: { catalog, site, locale },
    url: live.url,
    isPreview: true,
    filterDocuments: (documents) => filterVisibleDocuments(context, documents),
    activeNode: nodeOf(page, site),
    channel: catalog.design.cmsSite.channels.find(({ id }) => id === query.get('channel'))?.id,
  };
  return { scene, shown: { page, locale, content } };
}
