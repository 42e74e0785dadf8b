// A section of page XML replaces what is stored, while a bundle's line only adds to it.
import type { DocumentBody, PageDocument, VariationDocument } from '@waystation/exchange';
import { canonicalLocale } from '@waystation/translation';

/** What is given, and `blank` for each stored key that is not. */
function replacing<Value>(
  given: Record<string, Value>,
  stored: Record<string, unknown> = {},
  blank: NoInfer<Value>,
): Record<string, Value> {
  return { ...Object.fromEntries(Object.keys(stored).map((key) => [key, blank])), ...given };
}

/** A page cannot be without a title, so it keeps the one that it has. */
export function draftOf(
  { template, properties, content }: DocumentBody,
  stored?: DocumentBody,
): object {
  const { title, description, ...fields } = properties
    ? replacing(properties, stored?.properties, null)
    : {};
  return {
    template,
    ...(properties && { title: title ?? undefined, description: description ?? '', fields }),
    placeholders: content && replacing(content, stored?.content, []),
  };
}

/** Only the segments that differ, so that the others keep their states and stay outdated. */
function translationOf(variation: VariationDocument, stored?: VariationDocument): object {
  const { template, properties, content, segments } = variation;
  if (content || stored?.content)
    return { ...draftOf(variation, stored?.content && stored), segments };
  const texts = Object.entries(segments ? replacing(segments, stored?.segments, '') : {});
  return {
    template,
    fields: properties && replacing(properties, stored?.properties, null),
    segments: Object.fromEntries(
      texts.filter(([address, text]) => text !== (stored?.segments?.[address] ?? '')),
    ),
  };
}

export function pageLineOf(page: PageDocument, stored?: PageDocument): object {
  const { type, sourceLocale, navigation, relations, variations } = page;
  const storedOf = (tag: string): VariationDocument | undefined =>
    stored?.variations.find(({ locale }) => locale === canonicalLocale(tag));
  return {
    kind: 'page',
    ...{ name: stored?.name ?? page.name, type, sourceLocale, assignments: navigation, relations },
    ...draftOf(page, stored),
    translations: Object.fromEntries(
      variations.map((one) => [one.locale, translationOf(one, storedOf(one.locale))]),
    ),
  };
}
