import { unescapeHtml } from './richText/escapeHtml';

export interface AttributeRule {
  /** Any value is allowed when this is absent. */
  values?: string[];
  /** Stands in for a value that is missing or not allowed. */
  default?: string;
}

/**
 * The formatting that a placeholder allows: attributes by tag, all in lower case. Paragraphs are
 * always allowed, and a tag brings what it cannot do without, such as a list's items or a link's
 * `href`. A `span` is there to carry a `class`, and is never stored without one.
 *
 * @example const rule: HtmlRule = { tags: { strong: {}, a: { target: { values: ['_blank'] } } } };
 */
export interface HtmlRule {
  tags: Record<string, Record<string, AttributeRule>>;
}

const plainTags =
  'p h2 h3 h4 h5 h6 ul ol li blockquote pre hr table tr th td strong em u s code sub sup br';

/** All that the editor can write. It applies when a design has no rule named `default`. */
export const defaultHtmlRule: HtmlRule = {
  tags: {
    ...Object.fromEntries(plainTags.split(' ').map((tag) => [tag, {}])),
    a: { title: {} },
    img: { title: {} },
  },
};

/** For reading text that was cleaned before, under a rule that may have changed since. */
export const widestHtmlRule: HtmlRule = {
  tags: Object.fromEntries(
    [...Object.keys(defaultHtmlRule.tags), 'span'].map((tag) => [
      tag,
      { title: {}, target: {}, class: {} },
    ]),
  ),
};

/** What `rule` makes of the value that a tag was `given` for `title`, `target` or `class`. */
export function allowedValue(
  rule: HtmlRule,
  tag: string,
  name: string,
  given?: string | null,
): string | undefined {
  const attribute = rule.tags[tag]?.[name];
  if (!attribute) return undefined;
  const candidates = name === 'class' ? [...new Set(given?.split(/\s+/))] : [given];
  const allowed = candidates.filter(
    (value) => value && (attribute.values?.includes(value) ?? true),
  );
  // Word processors wrap every run of text in a span, and those must not all take on a style.
  return allowed.join(' ') || (tag === 'span' ? undefined : attribute.default);
}

/**
 * The default rule, with the classes and targets that these texts use. A translation is edited
 * under it, so that it can have all that its source has.
 */
export function htmlRuleCovering(...texts: string[]): HtmlRule {
  const { tags } = structuredClone(defaultHtmlRule);
  for (const [, tag = '', attributes = ''] of texts.join('').matchAll(/<(\w+)( [^<>]*)>/g)) {
    if (!Object.hasOwn(widestHtmlRule.tags, tag)) continue;
    for (const [, name = '', value = ''] of attributes.matchAll(/ (class|target)="([^"]+)"/g)) {
      const attribute = ((tags[tag] ??= {})[name] ??= {});
      attribute.values = [
        ...new Set([...(attribute.values ?? []), ...unescapeHtml(value).split(' ')]),
      ];
    }
  }
  return { tags };
}

const synonyms = new Map([
  ['h1', 'h2'],
  ['b', 'strong'],
  ['i', 'em'],
  ['cite', 'em'],
  ['ins', 'u'],
  ['del', 's'],
  ['strike', 's'],
  ['kbd', 'code'],
  ['samp', 'code'],
  ['tt', 'code'],
  ['menu', 'ul'],
]);

/** The one spelling that is stored for tags that look alike. A page's title is its only `h1`. */
export function canonicalTag(name: string): string {
  const tag = name.toLowerCase();
  return synonyms.get(tag) ?? tag;
}
