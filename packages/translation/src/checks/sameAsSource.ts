import { visibleText } from '../visibleText';
import { countWords } from '../words';
import type { Check } from './check';
import { writtenAddress } from './links';
import { placeholder } from './placeholders';

const code = /<(code|pre)[\s>].*?<\/\1>/gs;

/** One word is often the same in two languages, as "Hotel" is, and a name is anyway. */
const leastWords = 2;

export const sameAsSource: Check = ({ source, target, isRichText, glossary }) => {
  if (source.language === target.language || source.text.trim() !== target.text.trim()) return [];
  let words = isRichText ? visibleText(source.value.replace(code, ' ')) : source.text;
  for (const { term, start, end } of glossary?.find(words).reverse() ?? []) {
    if (!term.isTranslatable || term.translation === term.text)
      words = `${words.slice(0, start)} ${words.slice(end)}`;
  }
  words = words.replace(writtenAddress, ' ').replace(placeholder, ' ').replace(/\p{N}/gu, '');
  return countWords(words) >= leastWords ? ['The translation is the same as the source.'] : [];
};
