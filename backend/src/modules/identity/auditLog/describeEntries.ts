import type { Context } from '../../../platform/context';
import { isUuid } from '../../../platform/database/expressions';
import type { Plugin } from '../../../platform/plugin';
import { filterAccessible } from '../access/checkAccess';
import { loadRoles } from '../customRoles';
import { nameItems, type NamedItem } from '../items';
import { declaredPermissions } from '../permissions';
import { describeDetails, describeText, type Naming } from './describeDetails';
import type { StoredEntry } from './readAuditLog';

declare module '../../../platform/plugin' {
  interface Plugin {
    /**
     * How the audit log words each action, between who did it and the subject's name.
     *
     * @example auditPhrases: { 'glossary.delete': 'deleted the term' }
     */
    auditPhrases?: Readonly<Record<string, string>>;
    /** Names the subjects that are of no item kind, by their entries' ids. */
    nameAuditSubjects?(
      context: Context,
      entries: readonly StoredEntry[],
    ): Promise<Map<number, string>>;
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

/** Names are looked up as the log is read, so an entry follows a page that has been renamed. */
export async function describeEntries(
  context: Context,
  entries: readonly StoredEntry[],
): Promise<DescribedEntry[]> {
  const mentioned = JSON.stringify(entries.map(({ subjectId, details }) => [subjectId, details]));
  const items = await nameReadableItems(context, mentioned.match(uuids) ?? []);
  const roles = new Map((await loadRoles(context)).map(({ key, title }) => [key, title]));
  const phraseOf = phrasesOf(context.plugins);
  const unnamed = entries.filter(({ subjectId }) => subjectId && !items.has(subjectId));
  const otherNames = new Map<number, string>();
  for (const plugin of context.plugins)
    for (const [id, name] of (await plugin.nameAuditSubjects?.(context, unnamed)) ?? [])
      otherNames.set(id, name);

  const naming: Naming = (text, key) => {
    if (key === 'roles') return roles.get(text) ?? text;
    if (key === 'permissions') return declaredPermissions(context.plugins).get(text)?.title ?? text;
    return text.replace(uuids, (id) => items.get(id)?.name ?? 'another item');
  };
  const subjectOf = (entry: StoredEntry): NamedItem | null => {
    const { subjectId: id, actorId, action } = entry;
    // "Ada signed in" needs no second Ada.
    if (!id || (id === actorId && /^identity\.sign-(in|out)$/.test(action))) return null;
    const key = `${action.split(/[.-]/).at(-1)}s`;
    // What has no name, as a bulk action, is told by the phrase and the details alone.
    const name = otherNames.get(entry.id) ?? (!isUuid(id) && describeText(id, key, naming));
    return items.get(id) ?? (name ? { id, kind: null, name, isDeleted: false } : null);
  };

  return entries.map((entry) => {
    const subject = subjectOf(entry);
    const summary = describeDetails(entry.details, naming, subject?.name);
    return { ...entry, phrase: phraseOf(entry.action), subject, summary };
  });
}
