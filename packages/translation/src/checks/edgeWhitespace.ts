import type { Check } from './check';

/** They join pieces of text without the spaces that the source needs for that. */
const unspacedLanguages = ['ja', 'zh', 'th', 'lo', 'km', 'my'];

export const edgeWhitespace: Check = ({ source, target }) =>
  (['starts', 'ends'] as const).flatMap((edge) => {
    const hasSpace = (text: string): boolean =>
      /\s/.test(text.at(edge === 'starts' ? 0 : -1) ?? '');
    const [wanted, given] = [hasSpace(source.text), hasSpace(target.text)];
    // Japanese indents a paragraph with a wide space.
    if (wanted === given || (edge === 'starts' && target.text.startsWith('\u3000'))) return [];
    if (given) return `The translation ${edge} with a space, and the source does not.`;
    if (unspacedLanguages.includes(target.language)) return [];
    return `The source ${edge} with a space, and the translation does not.`;
  });
