import { isDeepStrictEqual } from 'node:util';
import type { PageContent } from '@waystation/content';
import { object } from 'yup';
import { defineQuery } from '../../platform/operations';
import { hasAccess } from '../identity/access/checkAccess';
import { loadLocales } from '../localization/locales';
import { openEntities } from '../localization/openEntities';
import { progressOf, type Progress } from '../localization/progress';
import { loadPublications, type Publication } from '../workflow/publishing';
import { composePreview, composeVariation, type UnreadySegment } from './composeVariation';
import { applyEdits } from './edits/applyEdits';
import { previewEditsSchema, editsFrom, type PreviewEdits } from './edits/draftInput';
import { noValues } from './localeValues';
import {
  isDeletedIn,
  loadPages,
  pageNotFound,
  pageType,
  type Draft,
  type LocaleValues,
  type Page,
} from './page';
import type { Candidate } from './pageProblems';
import { loadPageScopes } from './pageScope';
import type { PublishStatus } from './readPages';
import { localeOf } from './writePages';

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
  isDeleted: boolean;
  waitsForSource: boolean;
  unready: UnreadySegment[];
  /** For a linked one. */
  values?: LocaleValues;
  /** What publishing would put live. */
  candidate?: Candidate;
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
    const [pages, entities, publications, locales, scopeOf] = await Promise.all([
      loadPages(db, pageIds),
      openEntities(context, pageType, pageIds),
      loadPublications(db, pageIds),
      loadLocales(db),
      loadPageScopes(context),
    ]);
    const active = locales.filter(({ isActive }) => isActive).map(({ tag }) => tag);

    async function stateOf(page: Page, locale: string): Promise<VariationState> {
      const entity = entities.get(page.id);
      const composition = await composeVariation(db, { page, locale, entity }, scopeOf(page.type));
      const kind = kindOf(page, locale);
      const isDeleted = isDeletedIn(page, locale);
      return {
        pageId: page.id,
        locale,
        kind,
        status: statusOf(page.live.get(locale)?.content, composition?.content),
        draft: page.drafts.get(locale),
        publication: publications.find((one) => one.subjectId === page.id && one.locale === locale),
        progress: entity && kind !== 'SOURCE' ? progressOf(entity, locale) : undefined,
        isDeleted,
        waitsForSource: !composition && !isDeleted,
        unready: composition?.unready ?? [],
        values: kind === 'LINKED' ? (page.values.get(locale) ?? noValues) : undefined,
        candidate: composition && { page, content: composition.content },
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

/** A variation as it stands, with `edits` that are not saved yet laid over its draft. */
export const readPreview = defineQuery({
  permission: 'pages.read',
  schema: object({ edits: previewEditsSchema.optional() }),
  async run(
    context,
    { id, edits, ...input }: { id: string; locale?: string; edits?: PreviewEdits },
  ): Promise<{ page: Page; locale: string; content: PageContent }> {
    const [page] = await loadPages(context.db, [id]);
    if (!page || !(await hasAccess(context, 'pages.read', page))) throw pageNotFound();
    const locale = await localeOf(context, page, input.locale);
    const scope = (await loadPageScopes(context))(page.type);
    const draft = page.drafts.get(locale);
    if (draft && edits) {
      const content = applyEdits(scope, draft.content, editsFrom(scope, draft.content, edits));
      page.drafts.set(locale, { ...draft, content });
    }
    const entity = draft
      ? undefined
      : (await openEntities(context, pageType, [page.id])).get(page.id);
    return {
      page,
      locale,
      content: composePreview({ page, locale, entity }, scope, { typed: edits?.segments }),
    };
  },
});
