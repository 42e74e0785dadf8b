// A page is written as two states: what is live, and then what has changed since.
import { isDeepStrictEqual } from 'node:util';
import {
  hasValuesByLocale,
  segmentsOf,
  type FieldValues,
  type PageContent,
} from '@waystation/content';
import { localizedFields, type Entity } from '../localization/entity';
import { withLinkIds, type Targets } from '../pages/import/pageImport';
import { isDeletedIn, sourceDraftOf, type Page } from '../pages/page';
import type { PageScope } from '../pages/pageScope';
import { namedBody, namedValues } from '../pageXml/namedContent';
import { draftOf } from '../pageXml/pageLineOf';
import { unlessEmpty } from './exportScope';
import { reviewStateOf } from './reviewState';

export interface ExportedPage {
  page: Page;
  entity?: Entity;
  scope: PageScope;
  names: Targets;
}

type State = Record<string, unknown>;

/** With `before`, it also empties what that has and this has not. */
function contentState(
  { names, scope }: ExportedPage,
  content: PageContent,
  before?: PageContent,
): State {
  return {
    ...draftOf(namedBody(names, scope, content), before && namedBody(names, scope, before)),
  };
}

/** Nothing where the draft is what is live. */
function changedContent(exported: ExportedPage, locale: string): State | undefined {
  const [draft, live] = [exported.page.drafts.get(locale), exported.page.live.get(locale)];
  if (!draft || isDeepStrictEqual(draft.content, live?.content)) return undefined;
  return contentState(exported, draft.content, live?.content);
}

function textsOf({ scope }: ExportedPage, content?: PageContent): Map<string, string> {
  return new Map(
    content && segmentsOf(content, scope).map(({ address, value }) => [address, value]),
  );
}

/** The texts of a live linked variation, but for those in which it only shows its source. */
function liveTexts(exported: ExportedPage, locale: string): Map<string, string> {
  const { page, entity } = exported;
  const source = textsOf(exported, page.live.get(page.sourceLocale)?.content);
  const written = entity?.translations.get(locale);
  const texts = [...textsOf(exported, page.live.get(locale)?.content)].filter(
    ([address, text]) =>
      source.has(address) &&
      (text !== source.get(address) || text === written?.get(address)?.value),
  );
  return new Map(texts);
}

function liveValues({ page, scope }: ExportedPage, locale: string): FieldValues {
  const source = page.live.get(page.sourceLocale)?.content.fields;
  const own = Object.entries(page.live.get(locale)?.content.fields ?? {}).filter(
    ([key, value]) =>
      scope.fields.some((field) => field.key === key && hasValuesByLocale(field)) &&
      !isDeepStrictEqual(value, source?.[key]),
  );
  return Object.fromEntries(own);
}

function linkedState(
  { names, scope }: ExportedPage,
  texts: Iterable<[string, string]>,
  values: FieldValues,
): State {
  const segments = [...texts].map(([address, text]) => [address, withLinkIds(text, names)]);
  return {
    segments: unlessEmpty(Object.fromEntries(segments)),
    fields: unlessEmpty(namedValues(names, scope, values)),
  };
}

/** A linked variation cannot be published by itself, so it counts as live only while its source is. */
function isLiveIn({ live, drafts, sourceLocale }: Page, locale: string): boolean {
  return live.has(locale) && (drafts.has(locale) || live.has(sourceLocale));
}

function liveTranslation(exported: ExportedPage, locale: string): State | undefined {
  const { page } = exported;
  const content = page.live.get(locale)?.content;
  if (!content || !isLiveIn(page, locale)) return undefined;
  const state = page.drafts.has(locale)
    ? contentState(exported, content)
    : linkedState(exported, liveTexts(exported, locale), liveValues(exported, locale));
  return { ...state, publish: true };
}

function draftTranslation(exported: ExportedPage, locale: string): State | undefined {
  const { page, entity } = exported;
  const written = entity
    ? localizedFields(entity, locale).filter(({ fieldValue }) => fieldValue)
    : [];
  if (page.drafts.has(locale)) {
    const changed = changedContent(exported, locale);
    return changed && { ...changed, ...reviewStateOf(written) };
  }
  const isLive = isLiveIn(page, locale);
  const live = isLive ? liveTexts(exported, locale) : undefined;
  const source = textsOf(exported, sourceDraftOf(page).content);
  const changed = written.filter(
    ({ definition: { fieldName }, fieldValue }) =>
      source.has(fieldName) && fieldValue !== live?.get(fieldName),
  );
  const stored = page.values.get(locale)?.fields ?? {};
  const values = isLive && isDeepStrictEqual(stored, liveValues(exported, locale)) ? {} : stored;
  if (changed.length === 0 && !unlessEmpty(values)) return undefined;
  const texts = changed.map(({ definition, fieldValue }): [string, string] => [
    definition.fieldName,
    fieldValue ?? '',
  ]);
  return { ...linkedState(exported, texts, values), ...reviewStateOf(changed) };
}

function translationsOf(
  exported: ExportedPage,
  stateIn: typeof liveTranslation,
): State | undefined {
  const { page, entity } = exported;
  const locales = [page.drafts, page.live, page.values, entity?.translations].flatMap(
    (byLocale) => [...(byLocale?.keys() ?? [])],
  );
  const states = [...new Set(locales)]
    .filter((locale) => locale !== page.sourceLocale && !isDeletedIn(page, locale))
    .sort()
    .map((locale) => [locale, stateIn(exported, locale)]);
  return unlessEmpty(Object.fromEntries(states.filter(([, state]) => state)));
}

export function pageStates(exported: ExportedPage): State {
  const { page } = exported;
  const live = page.live.get(page.sourceLocale)?.content;
  const published = translationsOf(exported, liveTranslation);
  const drafted = translationsOf(exported, draftTranslation);
  const source = contentState(exported, live ?? sourceDraftOf(page).content);
  if (!live && !published) return { ...source, translations: drafted };

  const changed = live && changedContent(exported, page.sourceLocale);
  return {
    ...source,
    publish: live && true,
    translations: published,
    draft: (changed || drafted) && { ...changed, translations: drafted },
  };
}
