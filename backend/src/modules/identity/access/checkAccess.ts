import { localeName } from '@waystation/translation';
import type { Context } from '../../../platform/context';
import { WaystationError } from '../../../platform/errors';
import { requirePermission } from '../../../platform/operations';
import { declaredPermissions } from '../permissions';
import { loadAncestry, noAncestry } from './ancestry';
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
