import { canonicalTag, type HtmlRule } from '../htmlRule';
import { allowedAttributes } from './allowedAttributes';
import { markTags, type Mark } from './model';
import { attributeOf, type HtmlElement } from './parseHtml';

/** Word processors format with styles rather than tags. */
const stylesByTag: Record<string, RegExp> = {
  strong: /(^|[;\s])font-weight:\s*(bold|[6-9]00)/i,
  em: /(^|[;\s])font-style:\s*italic/i,
  s: /text-decoration(-line)?:[\w\s-]{0,40}line-through/i,
  u: /text-decoration(-line)?:[\w\s-]{0,40}underline/i,
  sub: /vertical-align:\s*sub/i,
  sup: /vertical-align:\s*super/i,
};

/** Google Docs wraps all that it copies in a `<b>` that is not bold. */
const notBold = /(^|[;\s])font-weight:\s*(normal|400)/i;

/** The marks of text inside `element`, given those around it. */
export function marksInside(element: HtmlElement, around: Mark[], rule: HtmlRule): Mark[] {
  const ownTag = canonicalTag(element.tagName);
  const style = attributeOf(element, 'style') ?? '';
  if (!style && !markTags.includes(ownTag)) return around;

  const isLinked = ownTag === 'a' || around[0]?.tag === 'a';
  const adds = (tag: string): boolean => {
    if (tag === ownTag) return tag !== 'strong' || !notBold.test(style);
    // A link's underline is how links look, not something that the writer chose.
    return !(tag === 'u' && isLinked) && (stylesByTag[tag]?.test(style) ?? false);
  };

  return markTags.flatMap((tag) => {
    const inherited = around.filter((mark) => mark.tag === tag);
    if (!rule.tags[tag] || !adds(tag)) return inherited;
    const attributes = allowedAttributes(element, tag, rule);
    return tag === 'a' && !attributes.href ? inherited : { tag, attributes };
  });
}
