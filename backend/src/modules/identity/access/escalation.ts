import type { Context } from '../../../platform/context';
import { isAnyOf } from '../../../platform/database/expressions';
import { WaystationError } from '../../../platform/errors';
import { rightsOf } from '../actors';
import { selectPeople } from '../people';
import { declaredPermissions } from '../permissions';
import { loadAncestry, type Ancestry } from './ancestry';
import type { Rights } from './Rights';

/** The caller's rights, or undefined when there is nothing that they lack. */
export function limitedRightsOf({ actor: { rights } }: Context): Rights | undefined {
  return rights?.isAdministrator && !rights.scope.permissions ? undefined : rights;
}

export function beyondOwnRights({ plugins }: Context, permission?: string): WaystationError {
  const title = permission && declaredPermissions(plugins).get(permission)?.title;
  const lacking = title ? `the permission "${title}"` : 'an administrator’s rights';
  const message = `This would reach further than your own rights do: it involves ${lacking}. Ask an administrator.`;
  return new WaystationError('FORBIDDEN', message, { permission });
}

function reachesFurther(
  other: Rights,
  own: Rights,
  permission: string,
  parentsOf: Ancestry,
): boolean {
  if (!other.hasAnywhere(permission)) return false;
  const ownLocales = own.localesFor(permission);
  const isInOwnLocales =
    !ownLocales || other.localesFor(permission)?.every((tag) => ownLocales.includes(tag));
  if (!isInOwnLocales || (other.hasByDefault(permission) && !own.hasByDefault(permission)))
    return true;
  // Rights change only where a rule stands.
  return [...other.person.rules, ...own.person.rules].some(
    ({ itemId: id }) =>
      other.hasOn(permission, { id }, parentsOf) && !own.hasOn(permission, { id }, parentsOf),
  );
}

/**
 * Refuses when any of these users may now do something that the caller could not as the request
 * began. Before a change it keeps someone from taking over a stronger account, and after it from making one.
 */
export async function requireNoStronger(
  context: Context,
  userIds: readonly string[],
): Promise<void> {
  const own = limitedRightsOf(context);
  if (!own) return;
  const people = await selectPeople(context.db).where(isAnyOf('users.id', userIds)).execute();
  const ruled = [own.person, ...people].flatMap(({ rules }) => rules.map(({ itemId }) => itemId));
  const parentsOf = await loadAncestry(context.db, [...new Set(ruled)]);
  for (const person of people) {
    const other = rightsOf(context, person);
    if (other.isAdministrator) throw beyondOwnRights(context);
    for (const permission of declaredPermissions(context.plugins).keys()) {
      if (reachesFurther(other, own, permission, parentsOf))
        throw beyondOwnRights(context, permission);
    }
  }
}

/** Refuses unless the caller has each of the permissions on every item and in every locale. */
export function requireEverywhere(context: Context, permissions: readonly string[]): void {
  const own = limitedRightsOf(context);
  const lacking =
    own && permissions.find((name) => !own.hasEverywhere(name) || own.localesFor(name));
  if (lacking) throw beyondOwnRights(context, lacking);
}

/**
 * Runs a change to how items hang together, and refuses it if the caller could then do more with one
 * of them. Otherwise anyone could make a page theirs by putting it on a node of their own.
 */
export async function withoutGainingAccess<Result>(
  context: Context,
  itemIds: readonly string[],
  change: () => Promise<Result>,
): Promise<Result> {
  const own = limitedRightsOf(context);
  if (!own?.hasRules) return change();
  const before = await loadAncestry(context.db, itemIds);
  const result = await change();
  const after = await loadAncestry(context.db, itemIds);
  for (const permission of declaredPermissions(context.plugins).keys()) {
    const isGained = (id: string): boolean =>
      own.hasOn(permission, { id }, after) && !own.hasOn(permission, { id }, before);
    if (itemIds.some(isGained)) throw beyondOwnRights(context, permission);
  }
  return result;
}
