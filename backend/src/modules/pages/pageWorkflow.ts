import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { counted } from '../../platform/messages';
import { knownTag, loadLocales } from '../localization/locales';
import { openEntities } from '../localization/openEntities';
import { bySubject, idsOf, type Subject } from '../workflow/subject';
import type { Composition, WorkflowType } from '../workflow/workflowType';
import { composeVariation, type UnreadySegment, type Variation } from './composeVariation';
import { linkedDraftOf, type VersionContent } from './linkedVersions';
import {
  isDeletedIn,
  loadPages,
  pageNotFound,
  pageType,
  variationDeleted,
  type Page,
} from './page';
import { loadPageScopes, type PageScope } from './pageScope';
import { pageTextsOf } from './pageTexts';
import { publishablePages } from './publishablePages';
import { restoreVariation } from './restoreVariation';

const reasons: Record<UnreadySegment['reason'], string> = {
  UNTRANSLATED: 'not translated',
  REVIEW_PENDING: 'waiting for review',
  REJECTED: 'rejected',
  FROM_DRAFT: 'translated from a source draft that is not published',
};

export function describeUnready(segments: readonly UnreadySegment[]): string {
  const named = segments.slice(0, 5).map(({ title, reason }) => `${title} (${reasons[reason]})`);
  const rest = segments.length - named.length;
  return named.join(', ') + (rest > 0 ? `, and ${counted(rest, 'more segment')}` : '');
}

export function sourceNotLive({ sourceLocale }: Page, locale: string): WaystationError {
  const message = `Publish the page in ${localeName(sourceLocale)} first. ${localeName(locale)} is built on the published source.`;
  return new WaystationError('SOURCE_NOT_LIVE', message);
}

function notReady(locale: string, segments: UnreadySegment[]): WaystationError {
  const message = `${localeName(locale)} is not ready to publish: ${describeUnready(segments)}.`;
  return new WaystationError('UNAPPROVED_SEGMENTS', message, { segments });
}

type OpenVariation = Variation & { scope: PageScope };

async function openVariations(
  context: Context,
  subjects: readonly Subject[],
): Promise<OpenVariation[]> {
  const ids = idsOf(subjects);
  const pages = new Map((await loadPages(context.db, ids)).map((page) => [page.id, page]));
  const entities = await openEntities(context, pageType, ids);
  const scopeOf = await loadPageScopes(context);
  return subjects.flatMap(({ subjectId, locale }) => {
    const page = pages.get(subjectId);
    return page ? { page, locale, entity: entities.get(page.id), scope: scopeOf(page.type) } : [];
  });
}

async function openVariation(context: Context, subject: Subject): Promise<OpenVariation> {
  const [variation] = await openVariations(context, [subject]);
  if (!variation) throw pageNotFound();
  return variation;
}

export const pageWorkflow: WorkflowType<VersionContent> = {
  ...publishablePages,
  noun: 'page',
  readPermission: 'pages.read',
  editPermission: 'pages.edit',
  async find({ db }, keys, { lock = false } = {}) {
    const rows = await db
      .selectFrom('pages')
      .innerJoin('listedPages', 'listedPages.id', 'pages.id')
      .select(['pages.id', 'title', 'pages.sourceLocale'])
      .where(isAnyOf('pages.id', idsOf(keys).filter(isUuid)))
      .where('deletedAt', 'is', null)
      .orderBy('pages.id')
      .$if(lock, (query) => query.forNoKeyUpdate('pages'))
      .execute();
    const pages = new Map(rows.map((page) => [page.id, page]));
    const locales = await loadLocales(db);
    return keys.flatMap((key) => {
      const page = pages.get(key.subjectId.toLowerCase());
      if (!page) return [];
      const locale = key.locale ? knownTag(locales, key.locale) : page.sourceLocale;
      const link = { station: 'page-details', segments: { pageId: page.id, locale } };
      return { type: pageType.entityType, subjectId: page.id, locale, title: page.title, link };
    });
  },
  async compose(context, subjects, { together = false } = {}) {
    const among = bySubject(subjects);
    const compositions: Composition<VersionContent>[] = [];
    for (const variation of await openVariations(context, subjects)) {
      const { page, locale, scope } = variation;
      const withSourceDraft =
        together && !!among({ subjectId: page.id, locale: page.sourceLocale });
      const { content, unready = [] } =
        (await composeVariation(context.db, variation, scope, { withSourceDraft })) ?? {};
      const gaps = unready.length > 0 ? notReady(locale, unready) : undefined;
      const absence = isDeletedIn(page, locale) ? variationDeleted : sourceNotLive;
      const obstacle = content ? gaps : absence(page, locale);
      compositions.push({ subjectId: page.id, locale, content, obstacle });
    }
    return compositions;
  },
  async readDraft(context, subject) {
    const variation = await openVariation(context, subject);
    const own = variation.page.drafts.get(subject.locale);
    return own?.content ?? linkedDraftOf(variation, variation.scope);
  },
  restore: restoreVariation,
  async fieldsOf(context, subject, contents) {
    const { scope } = await openVariation(context, subject);
    return contents.map((content) => pageTextsOf(content, scope));
  },
};
