import { localeName } from '@waystation/translation';
import type { Context } from '../../../platform/context';
import { WaystationError } from '../../../platform/errors';
import { requirePermission } from '../../../platform/operations';
import { itemKindsOf } from '../items';
import { declaredPermissions } from '../permissions';
import { loadAncestry, noAncestry, withAncestors } from './ancestry';
import type { Item } from './Rights';

/**
 * Those of the items that the caller has the permission on. It takes one query, and none for someone
 * whom no rule concerns.
 *
 * @example const editable = await filterAccessible(context, 'pages.edit', pages);
 */
export async function filterAccessible<Given extends Item>(
  { actor, db }: Context,
  permission: string,
  items: readonly Given[],
): Promise<Given[]> {
  const { rights } = actor;
  if (!actor.can(permission) || items.length === 0) return [];
  if (!rights) return [...items];
  const ids = items.map(({ id }) => id);
  const parentsOf = rights.hasEverywhere(permission) ? noAncestry : await loadAncestry(db, ids);
  return items.filter((item) => rights.hasOn(permission, item, parentsOf));
}

/** Like `filterAccessible`, with the items that lie above one that a rule opens to the caller. */
export async function filterOnTheWay<Given extends Item>(
  context: Context,
  permission: string,
  items: readonly Given[],
): Promise<Given[]> {
  const accessible = await filterAccessible(context, permission, items);
  const opened = context.actor.rights?.ruledItems(permission).allowing ?? [];
  if (accessible.length === items.length || opened.length === 0) return accessible;
  const parentsOf = await loadAncestry(context.db, opened);
  const shown = new Set([
    ...accessible.map(({ id }) => id),
    ...opened.flatMap((id) => withAncestors(id, parentsOf)),
  ]);
  return items.filter(({ id }) => shown.has(id));
}

/** Of items of any kinds, those that the caller may see. A kind that takes no rules is let through. */
export async function filterReadable<Given extends Item & { kind: string }>(
  context: Context,
  items: readonly Given[],
): Promise<Given[]> {
  const closed = new Set<Given>();
  for (const { kind, readPermission } of itemKindsOf(context.plugins)) {
    const own = items.filter((item) => item.kind === kind);
    const seen = new Set(
      readPermission ? await filterAccessible(context, readPermission, own) : own,
    );
    for (const item of own) if (!seen.has(item)) closed.add(item);
  }
  return items.filter((item) => !closed.has(item));
}

export async function hasAccess(
  context: Context,
  permission: string,
  item: Item,
): Promise<boolean> {
  return (await filterAccessible(context, permission, [item])).length > 0;
}

/**
 * Refuses unless the caller has the permission on every item. The message names none of them.
 *
 * @example await requireAccess(context, 'pages.publish', [{ id: page.id, locale }]);
 */
export async function requireAccess(
  context: Context,
  permission: string,
  items: readonly Item[],
): Promise<void> {
  requirePermission(context, permission);
  const allowed = new Set(await filterAccessible(context, permission, items));
  const refused = items.filter((item) => !allowed.has(item));
  const [first] = refused;
  if (!first) return;

  const title = declaredPermissions(context.plugins).get(permission)?.title ?? permission;
  const { locale } = first;
  const where =
    locale && !context.actor.rights?.hasInLocale(permission, locale)
      ? `in ${localeName(locale)}`
      : items.length > 1
        ? `for ${refused.length} of these ${items.length}`
        : 'here';
  const message = `You do not have the permission "${title}" ${where}. An administrator can give it to you.`;
  throw new WaystationError('FORBIDDEN', message, { permission });
}
