import { widestHtmlRule } from '../htmlRule';
import { paragraphsIn, type Inline } from './model';
import { readRichText } from './readRichText';

function hrefOf(inline?: Inline): string | undefined {
  return inline?.marks.find(({ tag }) => tag === 'a')?.attributes.href;
}

function wordsOf(inline: Inline): string {
  if ('text' in inline) return inline.text;
  const { alt, src } = inline.attributes;
  return inline.tag === 'br' ? '\n' : `[Image: ${[alt, src].filter(Boolean).join(', ')}]`;
}

/** Rich text as someone who checks it has to see it: a paragraph to a line, with where its links lead. */
export function readableText(html: string): string {
  const lines = paragraphsIn(readRichText(html, widestHtmlRule)).map(({ paragraph, parentTag }) => {
    const words = paragraph.inlines.map((inline, index, all) => {
      const href = hrefOf(inline);
      const endsLink = href && href !== hrefOf(all[index + 1]);
      return wordsOf(inline) + (endsLink ? ` (→ ${href})` : '');
    });
    return (parentTag === 'li' ? '• ' : '') + words.join('');
  });
  return lines.filter((line) => line.trim()).join('\n');
}
