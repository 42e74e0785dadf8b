import {
  hasValuesByLocale,
  segmentsOf,
  withSegments,
  type Field,
  type FieldValues,
  type PageContent,
  type PageModel,
} from '@waystation/content';
import type { Database } from '../../platform/database/connect';
import type { Entity, FieldState, Translation } from '../localization/entity';
import { loadPublished } from '../workflow/publishing';
import { refusingBadContent } from './edits/refusingBadContent';
import { isDeletedIn, publishedSourceOf, sourceDraftOf, type Page } from './page';
import { segmentFields, type SegmentField } from './segmentFields';
import { withPictures } from './variationMarks';

/** A segment that is not ready to go live. `FROM_DRAFT` translates text that was never published. */
export interface UnreadySegment {
  fieldName: string;
  title: string;
  reason: Exclude<FieldState, 'APPROVED'> | 'FROM_DRAFT';
}

export interface Composition {
  /** Where a linked variation's segment is not ready, this has the source's text. */
  content: PageContent;
  unready: UnreadySegment[];
}

export interface Variation {
  page: Page;
  locale: string;
  /** The page, as the localization service has it. */
  entity?: Entity;
}

function translationsOf({ entity, locale }: Variation): ReadonlyMap<string, Translation> {
  return entity?.translations.get(locale) ?? new Map();
}

function unready(
  { address, definition }: SegmentField,
  reason: UnreadySegment['reason'],
): UnreadySegment {
  return { fieldName: address, title: definition.title, reason };
}

function withValues(
  content: PageContent,
  fields: readonly Field[],
  values: FieldValues,
): PageContent {
  const all = {
    ...content.fields,
    ...Object.fromEntries(fields.map(({ key }) => [key, values[key]])),
  };
  const present = Object.entries(all).filter(([, value]) => value !== undefined);
  return { ...content, fields: Object.fromEntries(present) as PageContent['fields'] };
}

/** The source with a linked variation's texts, and with the pictures and values that it has of its own. */
function localized(
  { page, locale }: Variation,
  source: PageContent,
  texts: Record<string, string>,
  model: PageModel,
): PageContent {
  const translated = refusingBadContent('fields', () => withSegments(source, texts, model));
  const pictured = withPictures(translated, page.marks.get(locale)?.pictures);
  const values = { ...pictured.fields, ...page.values.get(locale)?.fields };
  return withValues(pictured, model.fields.filter(hasValuesByLocale), values);
}

/** A field that is not localizable is the source's in a detached variation too. */
export function withSharedFields(
  own: PageContent,
  source: PageContent | undefined,
  model: PageModel,
): PageContent {
  const shared = model.fields.filter(({ isLocalizable }) => !isLocalizable);
  return withValues(own, shared, source?.fields ?? {});
}

/** Tells an outdated translation from one that would give a draft away. It seldom has to look. */
export function publishedTextCheck(
  db: Database,
  page: Page,
  model: PageModel,
): (address: string, text: string) => Promise<boolean> {
  let published: Set<string> | undefined;
  return async (address, text) => {
    published ??= new Set(
      (await loadPublished<PageContent>(db, { subjectId: page.id, locale: page.sourceLocale }))
        .flatMap((content) => segmentsOf(content, model))
        .map((segment) => `${segment.address} ${segment.value}`),
    );
    return published.has(`${address} ${text}`);
  };
}

async function composeLinked(
  db: Database,
  variation: Variation,
  source: PageContent,
  model: PageModel,
): Promise<Composition> {
  const translations = translationsOf(variation);
  const wasPublished = publishedTextCheck(db, variation.page, model);
  const values: Record<string, string> = {};
  const left: UnreadySegment[] = [];
  for (const field of segmentFields(segmentsOf(source, model))) {
    const {
      value = '',
      translatedFrom = '',
      state = 'UNTRANSLATED',
    } = translations.get(field.address) ?? {};
    if (state !== 'APPROVED') {
      if (field.isRequired) left.push(unready(field, state));
    } else if (
      translatedFrom === field.value ||
      (await wasPublished(field.address, translatedFrom))
    ) {
      values[field.address] = value;
    } else {
      left.push(unready(field, 'FROM_DRAFT'));
    }
  }
  return { content: localized(variation, source, values, model), unready: left };
}

/**
 * What publishing a variation would put live. A linked one is built on a published source, so that no
 * source draft gets out through another locale. There is nothing while the source is not live, or for a deleted one.
 * `withSourceDraft` is for when that draft goes live in the same transaction.
 */
export async function composeVariation(
  db: Database,
  variation: Variation,
  model: PageModel,
  { withSourceDraft = false } = {},
): Promise<Composition | undefined> {
  const { page, locale } = variation;
  const content = page.drafts.get(locale)?.content;
  if (isDeletedIn(page, locale)) return undefined;
  const source = withSourceDraft ? sourceDraftOf(page).content : publishedSourceOf(page, locale);
  if (!content) return source && composeLinked(db, variation, source, model);
  if (locale === page.sourceLocale) return { content, unready: [] };
  const translations = translationsOf(variation);
  const left = segmentFields(segmentsOf(content, model)).flatMap((field) => {
    const state = translations.get(field.address)?.state ?? 'UNTRANSLATED';
    return state === 'APPROVED' ? [] : unready(field, state);
  });
  return { content: withSharedFields(content, source, model), unready: left };
}

interface PreviewBasis {
  /** Texts that are not saved yet, by address. */
  typed?: Readonly<Record<string, string>>;
  /** The source's draft, unless given. */
  source?: PageContent;
}

/** The variation as it stands, with every draft and every translation, reviewed or not. */
export function composePreview(
  variation: Variation,
  model: PageModel,
  { typed = {}, source = sourceDraftOf(variation.page).content }: PreviewBasis = {},
): PageContent {
  const own = variation.page.drafts.get(variation.locale);
  const saved = own
    ? []
    : [...translationsOf(variation)].map(([address, { value }]) => [address, value] as const);
  const texts = Object.fromEntries(
    [...new Map([...saved, ...Object.entries(typed)])].filter(([, value]) => value !== ''),
  );
  if (!own) return localized(variation, source, texts, model);
  const isTyped = Object.keys(texts).length > 0;
  const content = isTyped
    ? refusingBadContent('fields', () => withSegments(own.content, texts, model))
    : own.content;
  return withSharedFields(content, source, model);
}
