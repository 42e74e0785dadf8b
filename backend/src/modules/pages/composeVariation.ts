import { segmentsOf, type CmsSite, type PageContent } from '@waystation/content';
import type { Database } from '../../platform/database/connect';
import type { Entity, FieldState, Translation } from '../localization/entity';
import { loadPublished } from '../workflow/publishing';
import { sourceDraftOf, type Page } from './page';
import { withTranslations } from './pageText';
import { segmentFields, type SegmentField } from './segmentFields';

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

/** Tells an outdated translation from one that would give a draft away. It seldom has to look. */
function publishedTextCheck(
  db: Database,
  page: Page,
): (address: string, text: string) => Promise<boolean> {
  let published: Set<string> | undefined;
  return async (address, text) => {
    published ??= new Set(
      (await loadPublished<PageContent>(db, { subjectId: page.id, locale: page.sourceLocale }))
        .flatMap(segmentsOf)
        .map((segment) => `${segment.address} ${segment.value}`),
    );
    return published.has(`${address} ${text}`);
  };
}

async function composeLinked(
  db: Database,
  variation: Variation,
  source: PageContent,
  cmsSite: CmsSite,
): Promise<Composition> {
  const translations = translationsOf(variation);
  const wasPublished = publishedTextCheck(db, variation.page);
  const values: Record<string, string> = {};
  const left: UnreadySegment[] = [];
  for (const field of segmentFields(segmentsOf(source))) {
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
  return { content: withTranslations(source, values, cmsSite), unready: left };
}

/**
 * What publishing a variation would put live. A linked one is built on the live source, so that no
 * source draft gets out through another locale, and there is nothing while the source is not live.
 */
export async function composeVariation(
  db: Database,
  variation: Variation,
  cmsSite: CmsSite,
): Promise<Composition | undefined> {
  const { page, locale } = variation;
  const content = page.drafts.get(locale)?.content;
  if (!content) {
    const source = page.live.get(page.sourceLocale);
    return source && composeLinked(db, variation, source.content, cmsSite);
  }
  if (locale === page.sourceLocale) return { content, unready: [] };
  const translations = translationsOf(variation);
  const left = segmentFields(segmentsOf(content)).flatMap((field) => {
    const state = translations.get(field.address)?.state ?? 'UNTRANSLATED';
    return state === 'APPROVED' ? [] : unready(field, state);
  });
  return { content, unready: left };
}

/** The variation as it stands, with every draft and every translation, reviewed or not. */
export function composePreview(variation: Variation, cmsSite: CmsSite): PageContent {
  const own = variation.page.drafts.get(variation.locale);
  if (own) return own.content;
  const written = [...translationsOf(variation)].filter(([, { value }]) => value !== '');
  const values = Object.fromEntries(written.map(([address, { value }]) => [address, value]));
  return withTranslations(sourceDraftOf(variation.page).content, values, cmsSite);
}
