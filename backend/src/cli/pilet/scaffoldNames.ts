import pluralize from 'pluralize';
import { WaystationError } from '../../platform/errors';

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

function wordsIn(text: string): string[] {
  const plain = text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2');
  return plain
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
}

/** The ways in which the scaffold writes a name. */
function spellings(words: readonly string[]): string[] {
  return [words.join('-'), words.join(' '), capital(words.join(' ')), words.map(capital).join('')];
}

/** A pilet's name, from its folder's. */
export function nameFrom(folderName: string): string {
  return wordsIn(folderName).join('-');
}

/** What a pilet such as `@acme/recipes-pilet` is likely about. */
export function entityFrom(name: string): string {
  const own = name.replace(/.*\//, '');
  const topic = own.replace(/-(pilet|plugin)$/, '');
  return pluralize.isPlural(topic) ? topic : own;
}

/** Gives the scaffold's sample notes another name, in file names and text alike. */
export function renamer(pilet: string, entity: string): (text: string) => string {
  if (!/^(@[a-z0-9][a-z0-9._-]*\/)?[a-z0-9][a-z0-9._-]*$/.test(pilet)) {
    const message = `"${pilet}" is no name for a pilet. Give one such as @acme/recipes with --name.`;
    throw new WaystationError('INVALID_INPUT', message);
  }
  const words = wordsIn(entity);
  const inNumber = (inflect: (word: string) => string): string[] => [
    ...words.slice(0, -1),
    inflect(words.at(-1) ?? ''),
  ];
  const [one, other] = [inNumber(pluralize.singular), inNumber(pluralize.plural)];
  if (!/^[a-z].{0,49}$/.test(one.join('-'))) {
    const message = `"${entity}" is no name for an entry. Give one of up to 50 Latin letters with --entity, such as "recipe".`;
    throw new WaystationError('INVALID_INPUT', message);
  }
  const from = [
    'sample-pilet',
    ...spellings(['sample', 'notes']),
    ...spellings(['sample', 'note']),
  ];
  const to = [pilet, ...spellings(other), ...spellings(one)];
  const samples = new RegExp(from.join('|'), 'g');
  return (text) => text.replace(samples, (found) => to[from.indexOf(found)] ?? found);
}
