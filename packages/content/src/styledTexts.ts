import { widestHtmlRule } from './htmlRule';
import { paragraphsIn, type Attributes, type BlockNode, type Inline } from './richText/model';
import { readRichText } from './richText/readRichText';

/**
 * The plain text of the first piece of clean rich text in each class. Empty pieces do not count.
 *
 * @example styledTexts('<p class="lead">Oak <em>lasts</em></p>').get('lead') // 'Oak lasts'
 */
export function styledTexts(html: string): Map<string, string> {
  const texts = new Map<string, string>();
  const note = (name: string, text: string): void => {
    if (!texts.has(name) && text.trim()) texts.set(name, text.replace(/\s+/g, ' ').trim());
  };
  const visit = (block: BlockNode): void => {
    for (const name of classesOf(block)) note(name, textOfBlock(block));
    if ('children' in block) return block.children.forEach(visit);
    for (const [name, text] of runsOf(block.inlines)) note(name, text);
  };
  if (html.includes(' class="')) readRichText(html, widestHtmlRule).forEach(visit);
  return texts;
}

/** A run lasts as long as its class does, even where a link inside it splits its tag. */
function runsOf(inlines: Inline[]): [string, string][] {
  const runs: [name: string, text: string][] = [];
  let open = new Map<string, [string, string]>();
  for (const inline of inlines) {
    const before = open;
    open = new Map();
    for (const name of new Set(inline.marks.flatMap(classesOf))) {
      const run = before.get(name) ?? [name, ''];
      if (!before.has(name)) runs.push(run);
      run[1] += textOf(inline);
      open.set(name, run);
    }
  }
  return runs;
}

function classesOf({ attributes }: { attributes: Attributes }): string[] {
  return attributes.class?.split(' ') ?? [];
}

function textOfBlock(block: BlockNode): string {
  return paragraphsIn([block])
    .map(({ paragraph }) => paragraph.inlines.map(textOf).join(''))
    .join(' ');
}

function textOf(inline: Inline): string {
  return 'text' in inline ? inline.text : ' ';
}
