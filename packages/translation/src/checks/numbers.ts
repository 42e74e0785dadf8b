import type { Check, Side } from './check';
import { isIcuMessage } from './icuArguments';
import { writtenAddress } from './links';
import { placeholder } from './placeholders';

interface Found {
  written: string;
  /** In one spelling for all locales. */
  value: string;
  /** With a word such as "million" or 万, languages move the decimal point. */
  isScaled: boolean;
}

/** Many languages spell these out, and Arabic says "two" with an ending. */
const mostSpelledOut = 12;

const number = /\d+(?:[.,٫٬'’]\d+|[ \u00a0\u202f\u2009]\d{3}(?!\d))*/g;
const scale = /^(?:[千万萬億亿兆만억]|\s?(?:thousand|[mb]illion|trillion|k\b))/i;

/** Unicode keeps the digits of each script in a run from zero to nine. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

const groupSigns = new Map<string, string>();

function groupSignOf(locale: string): string {
  const sign =
    groupSigns.get(locale) ??
    new Intl.NumberFormat(locale, { numberingSystem: 'latn' })
      .formatToParts(1e6)
      .find(({ type }) => type === 'group')?.value ??
    ',';
  groupSigns.set(locale, sign);
  return sign;
}

/** Whatever is no number, such as a date or a version, counts as its parts. */
function valuesOf(digits: string, groupSign: string): string[] {
  const sign = `[${groupSign}٬'’\\s]`;
  // India groups by twos before the last three.
  const joined = digits.replace(new RegExp(`${sign}(?=(?:\\d\\d${sign})*\\d{3}(?!\\d))`, 'g'), '');
  const parts = /^\d+[.,٫]\d+$/.test(joined) ? [joined.replace(/\D/, '.')] : joined.split(/\D/);
  return parts.map((part) => part.replace(/^0+(?=\d)/, '').replace(/\.0*$|(?<=\.\d*[1-9])0+$/, ''));
}

function numbersIn({ text, locale }: Side): Found[] {
  const plain = text
    .replace(writtenAddress, ' ')
    .replace(placeholder, ' ')
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .replace(/(?<=\d)[，．](?=\d)/g, (sign) => sign.normalize('NFKC'));
  return [...plain.matchAll(number)].flatMap(({ 0: written, index }) => {
    const values = valuesOf(written, groupSignOf(locale));
    const isScaled = scale.test(plain.slice(index + written.length, index + written.length + 10));
    return values.map((value) => ({
      value,
      isScaled,
      written: values.length > 1 ? value : written,
    }));
  });
}

function isSame(one: Found, other: Found): boolean {
  const significant = ({ value }: Found): string => value.replace('.', '').replace(/^0+|0+$/g, '');
  if (one.isScaled || other.isScaled) return significant(one) === significant(other);
  return one.value === other.value;
}

export const numbers: Check = ({ source, target }) => {
  if (isIcuMessage(source.text)) return [];
  const [wanted, given] = [numbersIn(source), numbersIn(target)];
  const hasClock = /\d\s?[ap]\.?m\b/i.test(source.text + target.text);
  const lacks = (all: Found[], one: Found): boolean =>
    !all.some(
      (other) => isSame(one, other) || (hasClock && Math.abs(+one.value - +other.value) === 12),
    );
  // A number that only the translation has is mostly a word of the source, as 3月 is March.
  const isReplaced = given.some((one) => lacks(wanted, one));
  return wanted
    .filter((one) => lacks(given, one))
    .filter(({ value }) => isReplaced || value.includes('.') || +value > mostSpelledOut)
    .map(({ written }) => `The number ${written} is missing or has changed.`);
};
