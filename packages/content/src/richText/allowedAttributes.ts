import type { AttributeRule, HtmlRule } from '../htmlRule';
import type { Attributes } from './model';
import { attributeOf, type HtmlElement } from './parseHtml';

const linkSchemes = ['http', 'https', 'mailto', 'tel', 'page', 'document'];
const imageSchemes = ['http', 'https', 'document'];

/** No rule can allow more than these, so a design cannot let in `onclick` or `style`. */
const optionalAttributes: Record<string, string[]> = {
  a: ['title', 'target', 'class'],
  img: ['title', 'class'],
};

/** The attributes that `element` keeps as a `tag`, in a fixed order. */
export function allowedAttributes(element: HtmlElement, tag: string, rule: HtmlRule): Attributes {
  const optional = (optionalAttributes[tag] ?? ['class']).map((name) => {
    const attributeRule = rule.tags[tag]?.[name];
    const value = attributeRule && allowedValue(name, attributeOf(element, name), attributeRule);
    return [name, value || undefined] as const;
  });
  const entries = [...Object.entries(essentialAttributes(element, tag)), ...optional];
  return Object.fromEntries(
    entries.flatMap(([name, value]) => (value === undefined ? [] : [[name, oneLine(value)]])),
  );
}

function essentialAttributes(element: HtmlElement, tag: string): Partial<Attributes> {
  const given = (name: string): string => attributeOf(element, name) ?? '';
  switch (tag) {
    case 'a':
      return { href: safeLinkUrl(given('href')) };
    case 'img':
      return { src: safeUrl(given('src'), imageSchemes), alt: attributeOf(element, 'alt') };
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

function allowedValue(name: string, given = '', rule: AttributeRule): string | undefined {
  const candidates = name === 'class' ? given.split(/\s+/) : [given];
  const allowed = candidates.filter((value) => value && (rule.values?.includes(value) ?? true));
  return allowed.join(' ') || rule.default;
}

/** Nothing for an address that could run script. */
export function safeLinkUrl(given: string): string | undefined {
  return safeUrl(given, linkSchemes);
}

function safeUrl(given: string, schemes: string[]): string | undefined {
  // Browsers skip control characters, so "java\tscript:" has a scheme to them.
  const url = given.replace(/\p{Cc}/gu, '').trim();
  const scheme = /^([a-z][a-z0-9+.-]*):/i.exec(url)?.[1]?.toLowerCase();
  if (!scheme) return url || undefined;
  return schemes.includes(scheme) ? scheme + url.slice(scheme.length) : undefined;
}

function numberBesidesOne(given: string, least: number, most: number): string | undefined {
  const value = Number.parseInt(given, 10);
  return value >= least && value !== 1 ? String(Math.min(value, most)) : undefined;
}

function oneLine(value: string): string {
  return value.replace(/[\r\n]+/g, ' ');
}
