import { missingAndExtra, type Check } from './check';
import { isIcuMessage } from './icuArguments';

/** `{{name}}`, `${name}`, `%{name}`, `{0}`, and printf's `%s`, `%1$d` and `%(name)s`. */
export const placeholder =
  /\{\{\s*[\p{L}\d_.]+\s*\}\}|[$%]?\{[\p{L}\d_.]+\}|(?<!\d)%(?:\d+\$|\(\w+\))?(?:\.\d+)?(?:l{0,2}[diuf]|[s@])(?![a-z])/gu;

function placeholdersIn(text: string): string[] {
  return (text.match(placeholder) ?? []).map((found) => found.replace(/\s/g, ''));
}

export const placeholders: Check = ({ source, target }) => {
  if (isIcuMessage(source.text)) return [];
  // A translation numbers printf's placeholders in order to reorder them.
  const isNumbered = /%\d+\$/.test(source.text);
  const given = placeholdersIn(isNumbered ? target.text : target.text.replace(/%\d+\$/g, '%'));
  return missingAndExtra(placeholdersIn(source.text), given, (found) => `The placeholder ${found}`);
};
