import { allowedValue, type HtmlRule } from '../htmlRule';
import type { Attributes } from './model';
import { attributeOf, type HtmlElement } from './parseHtml';
import { safeImageUrl, safeLinkUrl, withoutRedirect } from './safeUrls';

/** No rule can allow more than these, so a design cannot let in `onclick` or `style`. */
const optionalAttributes: Record<string, string[]> = {
  a: ['title', 'target', 'class'],
  img: ['title', 'class'],
};

/** The attributes that `element` keeps as a `tag`, in a fixed order. Without one, the defaults. */
export function allowedAttributes(
  element: HtmlElement | undefined,
  tag: string,
  rule: HtmlRule,
): Attributes {
  const essential = element ? Object.entries(essentialAttributes(element, tag)) : [];
  const optional = (optionalAttributes[tag] ?? ['class']).map((name) => {
    const value = allowedValue(rule, tag, name, element && attributeOf(element, name));
    return [name, value || undefined] as const;
  });
  return Object.fromEntries(
    [...essential, ...optional].flatMap(([name, value]) =>
      value === undefined ? [] : [[name, oneLine(value)]],
    ),
  );
}

function essentialAttributes(element: HtmlElement, tag: string): Partial<Attributes> {
  const given = (name: string): string => attributeOf(element, name) ?? '';
  switch (tag) {
    case 'a':
      return { href: withoutRedirect(safeLinkUrl(given('href'))) };
    case 'img':
      return { src: safeImageUrl(given('src')), alt: attributeOf(element, 'alt') };
    case 'ol':
      return { start: numberBesidesOne(given('start'), 0, 1e9) };
    case 'td':
    case 'th':
      return {
        colspan: numberBesidesOne(given('colspan'), 1, 1000),
        rowspan: numberBesidesOne(given('rowspan'), 1, 1000),
      };
    default:
      return {};
  }
}

function numberBesidesOne(given: string, least: number, most: number): string | undefined {
  const value = Number.parseInt(given, 10);
  return value >= least && value !== 1 ? String(Math.min(value, most)) : undefined;
}

function oneLine(value: string): string {
  return value.replace(/[\r\n]+/g, ' ');
}
