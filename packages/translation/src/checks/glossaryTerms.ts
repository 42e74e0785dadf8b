import { usesWording } from '../Glossary';
import { foldText } from '../words';
import type { Check } from './check';

export const glossaryTerms: Check = ({ source, target, glossary }) =>
  (glossary?.termsIn(source.text) ?? []).flatMap((term) => {
    const { text, translation, isTranslatable, isCaseSensitive } = term;
    if (isTranslatable) {
      if (!translation || usesWording(target.text, translation)) return [];
      return `The glossary has “${translation}” for “${text}”.`;
    }
    const fold = isCaseSensitive ? (one: string) => one.replace(/\s/g, ' ') : foldText;
    return fold(target.text).includes(fold(text)) ? [] : `“${text}” is not to be translated.`;
  });
