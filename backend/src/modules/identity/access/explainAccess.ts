import { localeName } from '@waystation/translation';
import type { Context } from '../../../platform/context';
import { isAnyOf, isUuid } from '../../../platform/database/expressions';
import { invalidField } from '../../../platform/errors';
import { defineQuery } from '../../../platform/operations';
import { rightsOf } from '../actors';
import { loadRoles } from '../customRoles';
import type { NamedItem } from '../items';
import { selectPeople, type AccessRule, type Person } from '../people';
import { declaredPermissions } from '../permissions';
import { loadAncestry, noAncestry, type Ancestry } from './ancestry';
import { manageAccess, nameVisibleItems, requireManagedItem } from './readRules';
import type { Rights } from './Rights';

export const stepOutcomes = ['ALLOWS', 'DENIES', 'PASSES'] as const;

export interface AccessStep {
  /** Null for a step that is about the person. */
  item: NamedItem | null;
  text: string;
  outcome: (typeof stepOutcomes)[number];
}

export interface AccessExplanation {
  isAllowed: boolean;
  steps: AccessStep[];
}

interface Question {
  userId: string;
  permission: string;
  itemId?: string | null;
  locale?: string | null;
}

const list = new Intl.ListFormat('en');

function verdict(isAllowed: boolean, text: string, item: NamedItem | null = null): AccessStep {
  return { item, text, outcome: isAllowed ? 'ALLOWS' : 'DENIES' };
}

/** Puts into words what `Rights` decides for one person and one permission. */
class Narrator {
  constructor(
    private readonly rights: Rights,
    private readonly permission: string,
    private readonly roleTitles: ReadonlyMap<string, string>,
    private readonly groups: readonly { id: string; name: string; roles: string[] }[],
  ) {}

  /** The roles that count where no rule does, with where each comes from. */
  defaults(ownRoles: readonly string[]): AccessStep[] {
    const sources = [
      { source: 'Their account', roles: ownRoles },
      ...this.groups.map(({ name, roles }) => ({ source: `The group “${name}”`, roles })),
    ].filter(({ roles }) => roles.length > 0);
    if (sources.length === 0)
      return [verdict(false, 'Neither their account nor a group gives them a role.')];
    return this.#judge(sources, null);
  }

  rules(item: NamedItem): AccessStep[] {
    const rules = this.rights.rulesAt(item.id);
    if (rules.length === 0)
      return [{ item, text: 'No rule here concerns them.', outcome: 'PASSES' }];
    const sources = rules.map((rule) => ({
      source: `The rule for ${this.#holderOf(rule)}`,
      roles: rule.roles,
    }));
    return this.#judge(sources, item);
  }

  #holderOf({ userId, groupId }: AccessRule): string {
    const group = this.groups.find(({ id }) => id === groupId);
    return userId ? 'them' : group ? `the group “${group.name}”` : 'everyone else';
  }

  /** Sources add up, so one that lacks the permission refuses only if they all do. */
  #judge(
    sources: { source: string; roles: readonly string[] }[],
    item: NamedItem | null,
  ): AccessStep[] {
    const gives = (role: string): boolean => this.rights.gives(role, this.permission);
    const isAllowed = sources.some(({ roles }) => roles.some(gives));
    return sources.map(({ source, roles }) => {
      const giving = roles.filter(gives);
      if (giving.length > 0)
        return verdict(true, `${source} gives ${this.#name(giving)} this permission.`, item);
      const text =
        roles.length > 0
          ? `${source} gives ${this.#name(roles, 'not')} this permission.`
          : `${source} gives no access.`;
      return { item, text, outcome: isAllowed ? 'PASSES' : 'DENIES' };
    });
  }

  #name(roles: readonly string[], not?: 'not'): string {
    const titles = list.format(roles.map((key) => this.roleTitles.get(key) ?? key));
    return roles.length > 1
      ? `the roles ${titles}, which ${not ? 'lack' : 'have'}`
      : `the role ${titles}, which ${not ? 'lacks' : 'has'}`;
  }
}

async function narratorFor(
  context: Context,
  rights: Rights,
  permission: string,
): Promise<Narrator> {
  const titles = new Map((await loadRoles(context)).map(({ key, title }) => [key, title]));
  const groups = await context.db
    .selectFrom('groups')
    .select(['id', 'name', 'roles'])
    .where(isAnyOf('id', rights.person.groupIds))
    .orderBy('name')
    .execute();
  return new Narrator(rights, permission, titles, groups);
}

/** Each way up from an item in turn, as far as its first rule for the person. */
function waysUp(
  rights: Rights,
  id: string,
  parentsOf: Ancestry,
  seen = new Set<string>(),
): string[] {
  if (seen.has(id)) return [];
  seen.add(id);
  const parents = rights.rulesAt(id).length > 0 ? [] : parentsOf(id);
  return [id, ...parents.flatMap((parentId) => waysUp(rights, parentId, parentsOf, seen))];
}

function localeSteps(rights: Rights, { permission, locale }: Question): AccessStep[] {
  const locales = rights.localesFor(permission);
  if (!locales) return [];
  const text = `They are limited to ${list.format(locales.map((tag) => localeName(tag)))}.`;
  return [
    { item: null, text, outcome: rights.hasInLocale(permission, locale) ? 'PASSES' : 'DENIES' },
  ];
}

async function requireUser({ db }: Context, id: string): Promise<Person & { ownRoles: string[] }> {
  const person =
    isUuid(id) &&
    (await selectPeople(db)
      .select('users.roles as ownRoles')
      .where('users.id', '=', id)
      .executeTakeFirst());
  if (!person) throw invalidField('userId', 'This user does not exist.');
  return person;
}

/** Why someone can or cannot do something. The answer is the one that operations get. */
export const explainAccess = defineQuery({
  permission: manageAccess,
  async run(context, question: Question): Promise<AccessExplanation> {
    const { permission, itemId, locale } = question;
    const definition = declaredPermissions(context.plugins).get(permission);
    if (!definition) throw invalidField('permission', `There is no permission "${permission}".`);
    const person = await requireUser(context, question.userId);
    const item = itemId ? await requireManagedItem(context, itemId) : undefined;
    if (person.isDisabled)
      return { isAllowed: false, steps: [verdict(false, 'Their account is disabled.')] };

    const rights = rightsOf(context, person);
    const narrator = await narratorFor(context, rights, permission);
    const parentsOf = item ? await loadAncestry(context.db, [item.id]) : noAncestry;
    const steps = localeSteps(rights, question);
    const followsRules = item && definition.byItem && !rights.isAdministrator;
    if (followsRules) {
      const way = await nameVisibleItems(context, waysUp(rights, item.id, parentsOf));
      steps.push(...[...way.values()].flatMap((above) => narrator.rules(above)));
    } else if (item) {
      const exempt = rights.isAdministrator ? 'administrators' : 'this permission';
      steps.push({ item, text: `Rules do not apply to ${exempt}.`, outcome: 'PASSES' });
    }
    if (!followsRules || rights.decidingItems(item.id, parentsOf).length === 0) {
      steps.push(...narrator.defaults(person.ownRoles));
    }
    return {
      isAllowed: rights.hasOn(permission, { id: item?.id ?? '', locale }, parentsOf),
      steps,
    };
  },
});
