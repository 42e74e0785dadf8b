import { object } from 'yup';
import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { selectionSchema, type Selection } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { filterAccessible } from '../identity/access/checkAccess';
import { loadLocales } from '../localization/locales';
import { selectedPageIds, selectSummaries, type PageFilter } from '../pages/readPages';
import { openVariations } from '../variations/variation';
import { chosenModule, type OriginalPage } from './translationModule';

export interface PlannedCopy {
  locale: string;
  exists: boolean;
  isDetached: boolean;
  /** Why the page cannot go to this locale. */
  obstacle?: string;
}

export interface PlannedPage extends OriginalPage {
  /** For each active locale but its source's. */
  copies: PlannedCopy[];
}

export interface TranslationPlan {
  moduleTitle?: string;
  pages: PlannedPage[];
}

const maxPages = 500;

async function selectPages(
  context: Context,
  selection: Selection<PageFilter>,
): Promise<OriginalPage[]> {
  const pages = await selectSummaries(context.db)
    .clearSelect()
    .select(['id', 'name', 'title', 'sourceLocale'])
    .where(isAnyOf('id', await selectedPageIds(context, selection)))
    .orderBy('title')
    .orderBy('name')
    .limit(maxPages + 1)
    .execute();
  if (pages.length <= maxPages) return pages;
  throw new WaystationError(
    'TOO_LARGE',
    `Translate at most ${maxPages} pages at once. For a whole site, create hierarchies.`,
  );
}

export const planTranslation = defineQuery({
  permission: 'pages.edit',
  schema: object({ selection: selectionSchema }),
  async run(
    context,
    { selection }: { selection: Selection<PageFilter> },
  ): Promise<TranslationPlan> {
    const module = chosenModule(context);
    const originals = await selectPages(context, selection);
    const active = (await loadLocales(context.db)).filter(({ isActive }) => isActive);
    const subjects = originals.flatMap(({ id }) =>
      active.map(({ tag }) => ({ subjectId: id, locale: tag })),
    );
    const opened = (await openVariations(context, subjects, { lock: false })).map((one) => ({
      ...one,
      id: one.subjectId,
    }));
    const editable = new Set(await filterAccessible(context, 'pages.edit', opened));
    const variations = groupBy(opened, ({ id }) => id);

    const pages: PlannedPage[] = [];
    for (const page of originals) {
      const own = variations.get(page.id) ?? [];
      const tags = own.map(({ locale }) => locale);
      const offered = (await module?.targetLocales(context, page, tags)) ?? tags;
      const copies = own.map((variation): PlannedCopy => {
        const { locale, exists, isDetached } = variation;
        const unoffered = offered.includes(locale)
          ? undefined
          : `${module?.title} does not offer it`;
        return {
          locale,
          exists,
          isDetached,
          obstacle: editable.has(variation) ? unoffered : 'You may not edit it',
        };
      });
      pages.push({ ...page, copies });
    }
    return { moduleTitle: module?.title, pages };
  },
});
