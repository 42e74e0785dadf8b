import { canonicalTag, type HtmlRule } from '../htmlRule';
import { allowedAttributes } from './allowedAttributes';
import { isHeading, markTags, type Mark } from './model';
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
const undoingStylesByTag: Record<string, RegExp> = {
  strong: /(^|[;\s])font-weight:\s*(normal|[1-4]00)/i,
  em: /(^|[;\s])font-style:\s*normal/i,
};

/** The marks of text inside `element`, given those around it. */
export function marksInside(element: HtmlElement, around: Mark[], rule: HtmlRule): Mark[] {
  const ownTag = canonicalTag(element.tagName);
  const style = attributeOf(element, 'style') ?? '';
  if (!style && !markTags.includes(ownTag)) return around;

  // That is how links and headings look, not something that the writer chose.
  const isInherent = (tag: string): boolean =>
    (tag === 'u' && (ownTag === 'a' || around.some((mark) => mark.tag === 'a'))) ||
    (tag === 'strong' && (isHeading(ownTag) || ownTag === 'th'));

  return markTags.flatMap((tag) => {
    if (!rule.tags[tag] || undoingStylesByTag[tag]?.test(style)) return [];
    const inherited = around.find((mark) => mark.tag === tag);
    if (tag === ownTag) return ownMark(element, tag, inherited, rule) ?? [];
    const isStyled = !isInherent(tag) && stylesByTag[tag]?.test(style);
    return (
      inherited ?? (isStyled ? { tag, attributes: allowedAttributes(undefined, tag, rule) } : [])
    );
  });
}

function ownMark(
  element: HtmlElement,
  tag: string,
  inherited: Mark | undefined,
  rule: HtmlRule,
): Mark | undefined {
  const attributes = allowedAttributes(element, tag, rule);
  if (tag === 'a') return attributes.href ? { tag, attributes } : inherited;
  if (!attributes.class) return inherited ?? (tag === 'span' ? undefined : { tag, attributes });
  // Text has one mark of each kind, so one inside another has the classes of both.
  const classes = `${inherited?.attributes.class ?? ''} ${attributes.class}`.trim().split(' ');
  return { tag, attributes: { class: [...new Set(classes)].join(' ') } };
}
