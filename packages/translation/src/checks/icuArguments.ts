import {
  isLiteralElement,
  isPluralElement,
  isPoundElement,
  isSelectElement,
  parse,
  type MessageFormatElement,
} from '@formatjs/icu-messageformat-parser';
import { distinct, missingAndExtra, type Check } from './check';

/** A message with `{name}` alone may be of any syntax, and is left to the placeholder check. */
export function isIcuMessage(text: string): boolean {
  return /\{\s*\w+\s*,\s*(?:plural|select|selectordinal|number|date|time)\s*[,}]/.test(text);
}

/** Plural cases differ by language, but the cases of a `select` are the program's own. */
function argumentsOf(elements: readonly MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    if (isLiteralElement(element) || isPoundElement(element)) return [];
    const named = `The argument {${element.value}}`;
    if (!isPluralElement(element) && !isSelectElement(element)) return named;
    const cases = isSelectElement(element) ? Object.keys(element.options) : [];
    return [
      named,
      ...cases.map((name) => `The case “${name}” of {${element.value}}`),
      ...Object.values(element.options).flatMap(({ value }) => argumentsOf(value)),
    ];
  });
}

function readArguments(message: string): string[] | undefined {
  try {
    return distinct(argumentsOf(parse(message, { ignoreTag: true, shouldParseSkeletons: false })));
  } catch {
    return undefined;
  }
}

export const icuArguments: Check = ({ source, target }) => {
  const wanted = isIcuMessage(source.text) && readArguments(source.text);
  if (!wanted) return [];
  const given = readArguments(target.text);
  if (given) return missingAndExtra(wanted, given, String);
  return [
    'This is no valid ICU message. Check its braces, and that each choice has a case “other”.',
  ];
};
