import { isDeepStrictEqual } from 'node:util';
import type { PageContent } from '@waystation/content';
import { defineQuery } from '../../platform/operations';
import { loadLiveDesign } from '../design/liveDesign';
import { knownTag, loadLocales } from '../localization/locales';
import { openEntities } from '../localization/openEntities';
import { progressOf, type Progress } from '../localization/progress';
import { loadPublications, type Publication } from '../workflow/publishing';
import { composePreview, composeVariation, type UnreadySegment } from './composeVariation';
import { loadPages, pageNotFound, pageType, type Draft, type Page } from './page';
import type { PublishStatus } from './readPages';

export const variationKinds = ['SOURCE', 'LINKED', 'DETACHED'] as const;

/** Where a page stands in one locale. */
export interface VariationState {
  pageId: string;
  locale: string;
  kind: (typeof variationKinds)[number];
  status: PublishStatus;
  draft?: Draft;
  publication?: Publication;
  progress?: Progress;
  waitsForSource: boolean;
  unready: UnreadySegment[];
}

function statusOf(live?: PageContent, next?: PageContent): PublishStatus {
  if (!live) return 'DRAFT';
  return !next || isDeepStrictEqual(live, next) ? 'LIVE' : 'CHANGED';
}

function kindOf({ sourceLocale, drafts }: Page, locale: string): VariationState['kind'] {
  if (locale === sourceLocale) return 'SOURCE';
  return drafts.has(locale) ? 'DETACHED' : 'LINKED';
}

/** For each page: its source, every active locale, and any inactive one that it still has. */
export const readVariations = defineQuery({
  permission: 'pages.read',
  async run(context, pageIds: readonly string[]): Promise<Map<string, VariationState[]>> {
    const { db } = context;
    const [pages, entities, publications, locales, { cmsSite }] = await Promise.all([
      loadPages(db, pageIds),
      openEntities(context, pageType, pageIds),
      loadPublications(db, pageIds),
      loadLocales(db),
      loadLiveDesign(db),
    ]);
    const active = locales.filter(({ isActive }) => isActive).map(({ tag }) => tag);

    async function stateOf(page: Page, locale: string): Promise<VariationState> {
      const entity = entities.get(page.id);
      const composition = await composeVariation(db, { page, locale, entity }, cmsSite);
      const kind = kindOf(page, locale);
      return {
        pageId: page.id,
        locale,
        kind,
        status: statusOf(page.live.get(locale)?.content, composition?.content),
        draft: page.drafts.get(locale),
        publication: publications.find((one) => one.subjectId === page.id && one.locale === locale),
        progress: entity && kind !== 'SOURCE' ? progressOf(entity, locale) : undefined,
        waitsForSource: !composition,
        unready: composition?.unready ?? [],
      };
    }

    const states = new Map<string, VariationState[]>();
    for (const page of pages) {
      const tags = new Set([
        page.sourceLocale,
        ...active,
        ...page.drafts.keys(),
        ...page.live.keys(),
      ]);
      states.set(page.id, await Promise.all([...tags].map((tag) => stateOf(page, tag))));
    }
    return states;
  },
});

export const readPreview = defineQuery({
  permission: 'pages.read',
  async run(
    context,
    input: { id: string; locale?: string },
  ): Promise<{ page: Page; locale: string; content: PageContent }> {
    const [page] = await loadPages(context.db, [input.id]);
    if (!page) throw pageNotFound();
    const locale = input.locale
      ? knownTag(await loadLocales(context.db), input.locale)
      : page.sourceLocale;
    const entity = (await openEntities(context, pageType, [page.id])).get(page.id);
    const { cmsSite } = await loadLiveDesign(context.db);
    return { page, locale, content: composePreview({ page, locale, entity }, cmsSite) };
  },
});
