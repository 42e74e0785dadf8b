import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import { violatesForeignKey } from '../../../platform/database/connect';
import { isUuid } from '../../../platform/database/expressions';
import { invalidField, WaystationError } from '../../../platform/errors';
import { defineOperation } from '../../../platform/operations';
import { lockPeople } from '../administrators';
import { requireRoles } from '../customRoles';
import type { AccessRule } from '../people';
import { declaredPermissions } from '../permissions';
import { loadAncestry } from './ancestry';
import { requireAccess } from './checkAccess';
import { beyondOwnRights, limitedRightsOf, requireNoStronger } from './escalation';
import { manageAccess, requireManagedItem, selectRules, type NamedRule } from './readRules';

/** Nobody hands out what they lack on the item, or comes out of a change with more than they had. */
async function requireWithinOwnRights(
  context: Context,
  { itemId, roles }: AccessRule,
): Promise<void> {
  const own = limitedRightsOf(context);
  if (!own) return;
  const parentsOf = await loadAncestry(context.db, [itemId]);
  for (const [permission, { byItem }] of declaredPermissions(context.plugins)) {
    const isGiven = byItem && roles.some((role) => own.gives(role, permission));
    if (isGiven && !own.hasOn(permission, { id: itemId }, parentsOf)) {
      throw beyondOwnRights(context, permission);
    }
  }
  await requireNoStronger(context, [own.person.id]);
}

function record(context: Context, action: string, rule: AccessRule): Promise<void> {
  const details = { for: rule.userId ?? rule.groupId ?? 'everyone else', roles: rule.roles };
  return audit(context, { action, subjectId: rule.itemId, details });
}

interface RuleInput {
  itemId: string;
  userId?: string | null;
  groupId?: string | null;
  roles: string[];
}

/** Replaces the rule that the item has for that user, that group or, with neither, everyone else. */
export const setAccessRule = defineOperation({
  permission: manageAccess,
  async run(context, { itemId, userId, groupId, ...input }: RuleInput): Promise<NamedRule> {
    const { db } = context;
    const unknownHolder = invalidField('holder', 'Choose one existing user or group.');
    const holders = [userId, groupId].filter((id) => id != null);
    if (holders.length > 1 || !holders.every(isUuid)) throw unknownHolder;
    await lockPeople(db);
    await requireManagedItem(context, itemId);
    const roles = await requireRoles(context, input.roles);
    if (roles.includes('administrator')) {
      throw invalidField('roles', 'Nobody can be an administrator of one item only.');
    }
    const rule = await db
      .insertInto('accessRules')
      .values({ itemId, userId, groupId, roles })
      .onConflict((conflict) => conflict.constraint('access_rules_holder').doUpdateSet({ roles }))
      .returningAll()
      .executeTakeFirstOrThrow()
      .catch((error) => Promise.reject(violatesForeignKey(error) ? unknownHolder : error));
    await requireWithinOwnRights(context, rule);
    await record(context, 'access.set-rule', rule);
    return selectRules(db).where('id', '=', rule.id).executeTakeFirstOrThrow();
  },
});

export const removeAccessRule = defineOperation({
  permission: manageAccess,
  async run(context, id: string): Promise<void> {
    await lockPeople(context.db);
    const rule =
      isUuid(id) &&
      (await context.db
        .deleteFrom('accessRules')
        .where('id', '=', id)
        .returningAll()
        .executeTakeFirst());
    if (!rule) throw new WaystationError('NOT_FOUND', 'This rule has been removed already.');
    await requireAccess(context, manageAccess, [{ id: rule.itemId }]);
    await requireWithinOwnRights(context, rule);
    await record(context, 'access.remove-rule', rule);
  },
});
