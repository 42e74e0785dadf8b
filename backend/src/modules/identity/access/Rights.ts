import { groupBy } from '../../../platform/groupBy';
import type { AccessRule, Person } from '../people';
import { usePortal, type Permissions } from '../permissions';
import type { Ancestry } from './ancestry';

/** A site, node, page, document or anything else with an id, and the locale that is to change. */
export interface Item {
  id: string;
  locale?: string | null;
}

/** What a token is limited to. */
export interface TokenScope {
  permissions?: string[];
  /** Marks another service's token, which does not even get into the portal. */
  serviceId?: string;
  /** Marks a publishing token, with the names of its pilets and scopes such as `@acme/*`. */
  pilets?: string[];
}

/** A person's own rule beats their groups', which add up, and those beat the one for everyone else. */
function mostSpecific(rules: readonly AccessRule[]): readonly AccessRule[] {
  const own = rules.filter(({ userId }) => userId);
  const groups = rules.filter(({ groupId }) => groupId);
  return [own, groups].find(({ length }) => length > 0) ?? rules;
}

/** Decides what one person may do, from what was true when they were read. It makes no query. */
export class Rights {
  readonly isAdministrator: boolean;
  /** By item, the rules that count there for this person. */
  readonly #rules = new Map<string, readonly AccessRule[]>();

  constructor(
    private readonly permissions: Permissions,
    readonly person: Person,
    readonly scope: TokenScope = {},
  ) {
    this.isAdministrator = person.roles.includes('administrator');
    // A rule for everyone else must not let a site's visitors into the portal.
    const isStaff =
      person.roles.length > 0 ||
      person.rules.some(({ userId, groupId, roles }) => (userId ?? groupId) && roles.length > 0);
    if (this.isAdministrator || !isStaff) return;
    for (const [itemId, rules] of groupBy(person.rules, (rule) => rule.itemId)) {
      this.#rules.set(itemId, mostSpecific(rules));
    }
  }

  get hasRules(): boolean {
    return this.#rules.size > 0;
  }

  /** Whether a role has a permission. */
  gives(role: string, permission: string): boolean {
    const definition = this.permissions.get(permission);
    if (!definition) return false;
    if (role === 'administrator' || permission === usePortal) return true;
    const { customRoles } = this.person;
    return Object.hasOwn(customRoles, role)
      ? Boolean(customRoles[role]?.includes(permission))
      : definition.roles.some((key) => key === role);
  }

  /** Whether they have it where no rule says otherwise. */
  hasByDefault(permission: string): boolean {
    return this.#allows(this.person.roles, permission);
  }

  hasAnywhere(permission: string): boolean {
    return this.hasByDefault(permission) || this.ruledItems(permission).allowing.length > 0;
  }

  hasEverywhere(permission: string): boolean {
    return this.hasByDefault(permission) && this.ruledItems(permission).denying.length === 0;
  }

  /** The items on which a rule decides the permission for them. */
  ruledItems(permission: string): { allowing: string[]; denying: string[] } {
    const items = { allowing: [] as string[], denying: [] as string[] };
    if (!this.permissions.get(permission)?.byItem) return items;
    for (const itemId of this.#rules.keys()) {
      items[this.#isAllowedAt(itemId, permission) ? 'allowing' : 'denying'].push(itemId);
    }
    return items;
  }

  rulesAt(itemId: string): readonly AccessRule[] {
    return this.#rules.get(itemId) ?? [];
  }

  /** The locales that they have the permission in, or undefined for all. */
  localesFor(permission: string): readonly string[] | undefined {
    const { locales } = this.person;
    const isLimited = locales.length > 0 && !this.isAdministrator;
    return isLimited && this.permissions.get(permission)?.byLocale ? locales : undefined;
  }

  hasInLocale(permission: string, locale?: string | null): boolean {
    return !locale || (this.localesFor(permission)?.includes(locale) ?? true);
  }

  /** The nearest item with a rule for them, on each way up from this one. */
  decidingItems(itemId: string, parentsOf: Ancestry): string[] {
    const deciding: string[] = [];
    const reached = new Set([itemId.toLowerCase()]);
    for (const id of reached) {
      if (this.#rules.has(id)) deciding.push(id);
      else for (const parentId of parentsOf(id)) reached.add(parentId);
    }
    return deciding;
  }

  /** Where several places have a say, all must agree, so a second place never opens a closed page. */
  hasOn(permission: string, { id, locale }: Item, parentsOf: Ancestry): boolean {
    if (!this.hasInLocale(permission, locale)) return false;
    const byItem = this.permissions.get(permission)?.byItem;
    const deciding = byItem ? this.decidingItems(id, parentsOf) : [];
    if (deciding.length === 0) return this.hasByDefault(permission);
    return deciding.every((itemId) => this.#isAllowedAt(itemId, permission));
  }

  #isAllowedAt(itemId: string, permission: string): boolean {
    return this.rulesAt(itemId).some(({ roles }) => this.#allows(roles, permission));
  }

  #allows(roles: readonly string[], permission: string): boolean {
    const { permissions, serviceId } = this.scope;
    const isInScope =
      permission === usePortal ? !serviceId : (permissions?.includes(permission) ?? true);
    return isInScope && roles.some((role) => this.gives(role, permission));
  }
}
