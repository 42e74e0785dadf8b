import { distance } from 'fastest-levenshtein';
import type { FieldDefinition } from './fieldRules';
import { visibleText } from './visibleText';
import { foldText, unspacedScripts } from './words';

type Typed = Pick<FieldDefinition, 'uiFieldType'>;

/** A match below this is more work to mend than to write anew. */
export const leastMatchScore = 60;

/** The memory holds HTML, so that plain and formatted fields can learn from each other. */
export function toMemoryText({ uiFieldType }: Typed, value: string): string {
  if (uiFieldType === 'RICHTEXT') return value;
  return value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

export function fromMemoryText({ uiFieldType }: Typed, html: string): string {
  if (uiFieldType === 'RICHTEXT') return html;
  const text = visibleText(html);
  return uiFieldType === 'TEXTBOX' ? text.replace(/\s*\n\s*/g, ' ') : text;
}

/** The words of a memory text, as they are compared and searched. */
export function comparableText(html: string): string {
  return foldText(visibleText(html));
}

/** 100 for the same text, 99 when only markup, letter case or spacing differ, and else the share of characters that stay. */
export function matchScore(html: string, otherHtml: string): number {
  if (html === otherHtml) return 100;
  const [text, other] = [comparableText(html), comparableText(otherHtml)];
  if (text === other) return 99;
  const kept = 1 - distance(text, other) / Math.max(text.length, other.length);
  return Math.min(98, Math.floor(kept * 100));
}

const keyCount = 24;
const unspaced = new RegExp(`[${unspacedScripts}\\p{sc=Hangul}]`, 'u');

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 13);
}

/** A hash of each run of five letters. A character of Chinese says more than a letter, so two make a run. */
function shinglesOf(text: string): number[] {
  const characters = [...`  ${text}  `];
  const weights = characters.map((character) => (unspaced.test(character) ? 3 : 1));
  const shingles = [];
  for (let start = 0; start < characters.length; start++) {
    let [hash, weight] = [0, 0];
    for (let at = start; weight < 5 && at < characters.length; at++) {
      hash = mix(hash, characters[at]?.codePointAt(0) ?? 0);
      weight += weights[at] ?? 0;
    }
    if (weight >= 5) shingles.push(hash);
  }
  return shingles;
}

/**
 * Numbers that similar texts are likely to have in common at the same position, and unrelated ones
 * are not (MinHash, in bands of two). They are stored, so changing them takes a migration.
 */
export function similarityKeys(html: string): number[] {
  const shingles = shinglesOf(comparableText(html));
  const least = (seed: number): number =>
    shingles.reduce((lowest, shingle) => Math.min(lowest, mix(mix(seed, 1), shingle)), 2 ** 31 - 1);
  return Array.from({ length: keyCount }, (_, band) =>
    mix(least(2 * band) * 31, least(2 * band + 1)),
  );
}
