import { textOf, type FieldDefinition } from '../fieldRules';
import type { Glossary } from '../Glossary';
import { distinct, type Check, type Side } from './check';
import { edgeWhitespace } from './edgeWhitespace';
import { endPunctuation } from './endPunctuation';
import { glossaryTerms } from './glossaryTerms';
import { icuArguments } from './icuArguments';
import { links } from './links';
import { markup } from './markup';
import { numbers } from './numbers';
import { placeholders } from './placeholders';
import { sameAsSource } from './sameAsSource';

const checks: Check[] = [
  markup,
  links,
  placeholders,
  icuArguments,
  numbers,
  glossaryTerms,
  sameAsSource,
  endPunctuation,
  edgeWhitespace,
];

/** Checks run on every key press, and some compare each thing on one side with each on the other. */
const longestChecked = 20_000;

export interface CheckedTranslation {
  definition: Pick<FieldDefinition, 'uiFieldType'>;
  sourceValue: string | null;
  fieldValue: string | null;
  /** Warnings that someone has found to be wrong for this text. */
  dismissedWarnings?: readonly string[];
}

export interface CheckSetting {
  sourceLocale: string;
  locale: string;
  glossary?: Glossary;
}

/**
 * What looks wrong in a translation. Unlike a field's rules, these never stop anything.
 *
 * @example qualityWarnings(field, { sourceLocale: 'en', locale: 'de' }) // ['Bold text is missing.']
 */
export function qualityWarnings(
  { definition, sourceValue, fieldValue, dismissedWarnings = [] }: CheckedTranslation,
  { sourceLocale, locale, glossary }: CheckSetting,
): string[] {
  if (!sourceValue?.trim() || !fieldValue?.trim()) return [];
  if (Math.max(sourceValue.length, fieldValue.length) > longestChecked) return [];
  const side = (value: string, tag: string): Side => ({
    value,
    text: textOf(definition, value),
    locale: tag,
    language: tag.replace(/-.*/, ''),
  });
  const pair = {
    source: side(sourceValue, sourceLocale),
    target: side(fieldValue, locale),
    isRichText: definition.uiFieldType === 'RICHTEXT',
    glossary,
  };
  const warnings = distinct(checks.flatMap((check) => check(pair)));
  return warnings.filter((warning) => !dismissedWarnings.includes(warning));
}
