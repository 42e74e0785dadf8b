import { canonicalLocale, localeName } from '@waystation/translation';
import type { Context } from '../../../platform/context';
import { columnName, isUuid } from '../../../platform/database/expressions';
import type { Plugin } from '../../../platform/plugin';
import { filterAccessible } from '../access/checkAccess';
import { loadRoles } from '../customRoles';
import { nameItems, type NamedItem } from '../items';
import { declaredPermissions } from '../permissions';
import type { StoredEntry } from './readAuditLog';

declare module '../../../platform/plugin' {
  interface Plugin {
    /**
     * How the audit log words each action, between who did it and the subject's name.
     *
     * @example auditPhrases: { 'glossary.delete': 'deleted the term' }
     */
    auditPhrases?: Readonly<Record<string, string>>;
  }
}

export interface DescribedEntry extends StoredEntry {
  phrase: string;
  subject: NamedItem | null;
  /** The details in words. */
  summary: string;
}

/** An action that no plugin has words for, as one of a removed plugin, is shown by its name. */
export function phrasesOf(plugins: readonly Plugin[]): (action: string) => string {
  const phrases = new Map(plugins.flatMap(({ auditPhrases = {} }) => Object.entries(auditPhrases)));
  return (action) => phrases.get(action) ?? `did “${action}”`;
}

export async function nameReadableItems(
  context: Context,
  ids: readonly string[],
): Promise<Map<string, NamedItem>> {
  const items = await filterAccessible(context, 'audit.read', [
    ...(await nameItems(context, ids)).values(),
  ]);
  return new Map(items.map((item) => [item.id, item]));
}

const uuids = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;
const maxListed = 8;
const isoMoment = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;
const momentFormat = new Intl.DateTimeFormat('en', {
  dateStyle: 'medium',
  timeStyle: 'short',
  timeZone: 'UTC',
});

const inWords = (key: string): string =>
  columnName(key)
    .replace(/_ids?$/, '')
    .replaceAll('_', ' ');

const formatNames = new Map([
  ['xliff12', 'XLIFF 1.2'],
  ['xliff20', 'XLIFF 2.0'],
  ['xlsx', 'Excel'],
  ['csv', 'CSV'],
]);

/** Our own service goes without saying, and a segment's address means nothing to a reader. */
function isWorthSaying(key: string, value: unknown): boolean {
  if (key === 'serviceId') return value !== 'waystation';
  if (key === 'fieldName') return /^[a-z]+$/i.test(String(value));
  return value !== null && value !== '';
}

type Wording = (text: string, key: string) => string;

/** Translations' states come by field, and are told by their number. */
function describeStates(byField: object, word: Wording): string {
  const states: unknown[] = Object.values(byField);
  const countOf = (state: unknown): number => states.filter((one) => one === state).length;
  return [...new Set(states)]
    .map((state) => `${countOf(state)} ${word(String(state), 'state')}`)
    .join(', ');
}

function describeValue(value: unknown, key: string, word: Wording): string {
  if (key === 'states' && value && !Array.isArray(value)) return describeStates(value, word);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) {
    const listed = value.slice(0, maxListed).map((item) => describeValue(item, key, word));
    const rest = value.length > maxListed ? ` and ${value.length - maxListed} more` : '';
    return listed.length > 0 ? listed.join(', ') + rest : 'none';
  }
  if (typeof value === 'object' && value) return `(${describeDetails(value, word)})`;
  return word(String(value ?? 'none'), key);
}

function describeDetails(details: object, word: Wording, subjectName?: string): string {
  return Object.entries(details)
    .filter(([key, value]) => isWorthSaying(key, value) && value !== subjectName)
    .map(([key, value]) => `${inWords(key)}: ${describeValue(value, key, word)}`)
    .join(' · ');
}

/** Names are looked up as the log is read, so an entry follows a page that has been renamed. */
export async function describeEntries(
  context: Context,
  entries: readonly StoredEntry[],
): Promise<DescribedEntry[]> {
  const mentioned = JSON.stringify(entries.map(({ subjectId, details }) => [subjectId, details]));
  const items = await nameReadableItems(context, mentioned.match(uuids) ?? []);
  const roles = new Map((await loadRoles(context)).map(({ key, title }) => [key, title]));
  const phraseOf = phrasesOf(context.plugins);

  const word: Wording = (text, key) => {
    if (key === 'roles') return roles.get(text) ?? text;
    if (key === 'permissions') return declaredPermissions(context.plugins).get(text)?.title ?? text;
    if (/^locales?$/.test(key) && canonicalLocale(text)) return localeName(text);
    if (key.endsWith('At') && isoMoment.test(text))
      return `${momentFormat.format(new Date(text))} UTC`;
    if (key === 'format') return formatNames.get(text) ?? text;
    if (key === 'step' || key === 'state') return text.toLowerCase().replaceAll('_', ' ');
    const named = text
      .replace(/^site:/, '')
      .replace(uuids, (id) => items.get(id)?.name ?? 'another item');
    return key === 'fields' || key === 'fieldName' ? inWords(named) : named;
  };
  const subjectOf = ({ subjectId: id, actorId, action }: StoredEntry): NamedItem | null => {
    // "Ada signed in" needs no second Ada.
    if (!id || (id === actorId && /^identity\.sign-(in|out)$/.test(action))) return null;
    const name = isUuid(id) ? 'a deleted item' : word(id, `${action.split(/[.-]/).at(-1)}s`);
    return items.get(id) ?? { id, kind: null, name, isDeleted: isUuid(id) };
  };

  return entries.map((entry) => {
    const subject = subjectOf(entry);
    const summary = describeDetails(entry.details, word, subject?.name);
    return { ...entry, phrase: phraseOf(entry.action), subject, summary };
  });
}
