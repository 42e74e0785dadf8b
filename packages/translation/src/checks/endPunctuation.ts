import type { Check, Side } from './check';

const marks = {
  'an ellipsis': /(?:\.\.\.|…|。。。|・・・)$/,
  'a full stop': /[.。．｡۔।॥։።។။]$/,
  'a question mark': /[?？؟፧\u037e]$/,
  'an exclamation mark': /[!！]$/,
  'a colon': /[:：]$/,
};

type Mark = keyof typeof marks;

/** They end a sentence with a space or nothing, or put its mark on a word inside it. */
const unmarkedLanguages = ['th', 'lo', 'hy'];

/** What may follow the last mark: closing quotes and brackets, emoji, spaces and direction marks. */
const trailing =
  /[\s\p{Pe}\p{Pf}\p{Pi}\p{Cf}\p{Extended_Pictographic}\p{Emoji_Modifier}"']|\ufe0f/u;

function lastMarkOf({ text, language }: Side): Mark | undefined {
  const characters = [...text.slice(-40)];
  const end = characters
    .slice(0, characters.findLastIndex((one) => !trailing.test(one)) + 1)
    .join('');
  if (language === 'el' && end.endsWith(';')) return 'a question mark';
  if (language === 'ja' && /か。$/.test(end)) return 'a question mark';
  return (Object.keys(marks) as Mark[]).find((mark) => marks[mark].test(end));
}

export const endPunctuation: Check = ({ source, target }) => {
  const languages = [source.language, target.language];
  if (languages.some((language) => unmarkedLanguages.includes(language))) return [];
  const [wanted, given] = [lastMarkOf(source), lastMarkOf(target)];
  if (wanted === given) return [];
  // Japanese uses its full stop for an exclamation too, and to lead into a list.
  const inJapanese = target.language === 'ja' ? given : source.language === 'ja' && wanted;
  if (
    inJapanese === 'a full stop' &&
    wanted &&
    given &&
    ![wanted, given].includes('a question mark')
  )
    return [];
  return wanted
    ? [`The source ends with ${wanted}, and the translation does not.`]
    : [`The translation ends with ${given}, and the source does not.`];
};
