import { createElement, Fragment, memo, type ReactNode } from 'react';
import { imageUrlOf, isAllowedImage, schemeOf } from './linkTargets';
import styles from './richText.module.css';

export interface RichTextViewProps {
  html: string;
  lang?: string;
  dir?: 'ltr' | 'rtl' | 'auto';
  /** Shows each run of plain text, for marking words in it. */
  renderText?: (text: string) => ReactNode;
}

const blockTags = 'p h2 h3 h4 h5 h6 ul ol li blockquote pre table thead tbody tfoot tr th td';
const keptTags = new Set(`${blockTags} strong b em i u s code sub sup a span`.split(' '));
const droppedTags = new Set(['script', 'style', 'iframe', 'object', 'noscript', 'svg', 'math']);
const tagsWithoutText = new Set(['table', 'thead', 'tbody', 'tfoot', 'tr']);

function attributesOf(element: Element, hasLiveLinks: boolean): object {
  const read = (name: string): string | undefined => element.getAttribute(name) ?? undefined;
  const count = (name: string): number | undefined => Number(read(name)) || undefined;
  if (element.localName !== 'a') {
    return { start: count('start'), colSpan: count('colspan'), rowSpan: count('rowspan') };
  }
  // Page links and relative ones mean something on the live site only.
  const href = read('href') ?? '';
  const canOpen = hasLiveLinks && /^(https?|mailto|tel)$/.test(schemeOf(href) ?? '');
  return {
    title: read('title') ?? href,
    ...(canOpen && { href, target: '_blank', rel: 'noreferrer' }),
  };
}

/** Rebuilds HTML from the tags and attributes that rich text may have, so that none of it can run. */
export function renderRichText(
  html: string,
  hasLiveLinks: boolean,
  renderText?: RichTextViewProps['renderText'],
): ReactNode {
  function render(node: ChildNode, key: number): ReactNode {
    if (node instanceof Text) {
      if (tagsWithoutText.has(node.parentElement?.localName ?? '')) return null;
      return renderText ? <Fragment key={key}>{renderText(node.data)}</Fragment> : node.data;
    }
    if (!(node instanceof Element) || droppedTags.has(node.localName)) return null;
    const tag = node.localName;
    if (tag === 'br' || tag === 'hr') return createElement(tag, { key });
    if (tag === 'img') {
      const src = node.getAttribute('src');
      const alt = node.getAttribute('alt') ?? '';
      return src && isAllowedImage(src) ? (
        <img key={key} src={imageUrlOf(src)} alt={alt} loading="lazy" />
      ) : (
        alt
      );
    }
    const children = [...node.childNodes].map(render);
    if (!keptTags.has(tag)) return children;
    // As a class, a design's style could match one of the portal's.
    const common = { key, 'data-style': node.className || undefined };
    return createElement(tag, { ...common, ...attributesOf(node, hasLiveLinks) }, children);
  }

  // A template's content is inert: it loads nothing and runs nothing.
  const template = document.createElement('template');
  template.innerHTML = html;
  return [...template.content.childNodes].map(render);
}

/** Shows rich text, whole or one paragraph's worth, without the editor. Safe for any HTML. */
export const RichTextView = memo(function RichTextView({
  html,
  lang,
  dir,
  renderText,
}: RichTextViewProps) {
  return (
    <div className={styles.prose} lang={lang} dir={dir ?? 'auto'}>
      {renderRichText(html, true, renderText)}
    </div>
  );
});
