import { canonicalLocale, localeName } from '@waystation/translation';
import pluralize from 'pluralize';
import { columnName } from '../../../platform/database/expressions';

/** Gives the names of the items, role or permission that a text stands for under a detail's key. */
export type Naming = (text: string, key: string) => string;

const maxListed = 8;
const isoMoment = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;
const momentFormat = new Intl.DateTimeFormat('en', {
  dateStyle: 'medium',
  timeStyle: 'short',
  timeZone: 'UTC',
});
const weekdays = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const formatNames = new Map([
  ['xliff12', 'XLIFF 1.2'],
  ['xliff20', 'XLIFF 2.0'],
  ['xlsx', 'Excel'],
  ['csv', 'CSV'],
]);
const signInMethods = new Map([
  ['password', 'a password'],
  ['link', 'a link'],
]);

/** Their values are names from the code, such as `PUBLISH_DIRECTLY` or `shortTitle`. */
const codeKeys = new Set(['fieldName', 'fields', 'kind', 'step', 'updateMode', 'warning']);

function inWords(name: string): string {
  const snakeCase = name === name.toUpperCase() ? name.toLowerCase() : columnName(name);
  return snakeCase
    .replace(/_id(s?)$/, '$1')
    .replace(/[_-]/g, ' ')
    .trim();
}

/** Turns a text into its words. `key` is the detail that it stands in. */
export function describeText(text: string, key: string, name: Naming): string {
  if (/(^l|L)ocales?$|^fallback$/.test(key) && canonicalLocale(text)) return localeName(text);
  if (isoMoment.test(text)) return `${momentFormat.format(new Date(text))} UTC`;
  if (key === 'format') return formatNames.get(text) ?? text;
  if (key === 'weekday') return weekdays[Number(text) - 1] ?? text;
  return codeKeys.has(key) ? inWords(text) : name(text, key);
}

function describeValue(value: unknown, word: (text: string) => string): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'object' || !value) return word(String(value ?? 'none'));
  const parts = Array.isArray(value)
    ? value.map((item) => describeNested(item, word))
    : Object.entries(value).map(([key, item]) => `${inWords(key)} ${describeNested(item, word)}`);
  const rest = parts.length > maxListed ? ` and ${parts.length - maxListed} more` : '';
  return parts.length > 0 ? parts.slice(0, maxListed).join(', ') + rest : 'none';
}

function describeNested(value: unknown, word: (text: string) => string): string {
  const text = describeValue(value, word);
  return typeof value === 'object' && value ? `(${text})` : text;
}

/** Translations' states come by field, and are told by their number. */
function describeStates(byField: unknown): string {
  const states = Object.values(Object(byField)).map(String);
  const countOf = (state: string): number => states.filter((one) => one === state).length;
  return [...new Set(states)]
    .map(
      (state) => `${countOf(state)} ${state === 'REVIEW_PENDING' ? 'in review' : inWords(state)}`,
    )
    .join(', ');
}

type Phrase = (words: string, value: unknown) => string | false;

const goesWithoutSaying: Phrase = () => false;

/** The details that read badly as "name: value". They follow the others, in this order. */
const phrases = new Map<string, Phrase>(
  Object.entries({
    count: (_words, count) => pluralize('item', Number(count), true),
    counts: (_words, counts) =>
      Object.entries(Object(counts))
        .map(([kind, count]) => pluralize(inWords(kind), Number(count), true))
        .join(', '),
    text: (words) => `“${words}”`,
    fields: (words) => `changed: ${words}`,
    states: (_words, states) => describeStates(states),
    config: (words) => `settings: ${words}`,
    serviceId: (words) => words !== 'waystation' && `service: ${words}`,
    entityType: (words) => `type: ${words}`,
    // A segment's address means nothing to a reader.
    fieldName: (words, name) => /^[a-z]+$/i.test(String(name)) && `field: ${words}`,
    version: (words) => `version ${words}`,
    restored: (words) => `back to ${words}`,
    to: (words) => `to ${words}`,
    for: (words) => `for ${words}`,
    parentId: (words) => `below ${words}`,
    locale: (words) => `in ${words}`,
    fileName: (words) => `from ${words}`,
    audience: (words) =>
      words === 'portal' ? 'at the portal' : `at the site ${words.replace(/^site:/, '')}`,
    method: (words) => `with ${signInMethods.get(words) ?? words}`,
    address: (words) => `from ${words}`,
    expiresInDays: (_words, days) => `expires in ${pluralize('day', Number(days), true)}`,
    entityId: goesWithoutSaying,
    tag: goesWithoutSaying,
  } satisfies Record<string, Phrase>),
);
const order = [...phrases.keys()];

function describeDetail(key: string, value: unknown, name: Naming): string | false {
  const [, quality] = /^is([A-Z].*)/.exec(key) ?? [];
  if (quality && typeof value === 'boolean') return `${value ? '' : 'not '}${inWords(quality)}`;
  const words = describeValue(value, (text) => describeText(text, key, name));
  return phrases.get(key)?.(words, value) ?? `${inWords(key)}: ${words}`;
}

/** An entry's details in words. The subject's name stands beside them, and is not said again. */
export function describeDetails(details: object, name: Naming, subjectName?: string): string {
  return Object.entries(details)
    .filter(([, value]) => value !== null && value !== '' && value !== subjectName)
    .sort(([one], [other]) => order.indexOf(one) - order.indexOf(other))
    .map(([key, value]) => describeDetail(key, value, name))
    .filter(Boolean)
    .join(' · ');
}
