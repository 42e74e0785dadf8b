import { sql, type SelectQueryBuilder } from 'kysely';
import type { Context } from '../../../platform/context';
import type { Database, Tables } from '../../../platform/database/connect';
import { containsWords, isAnyOf, isUuid } from '../../../platform/database/expressions';
import { WaystationError } from '../../../platform/errors';
import { listSchema, readList, type ListInput } from '../../../platform/lists';
import { defineQuery } from '../../../platform/operations';
import { itemKindsOf, nameItems, selectItems, type ItemKind, type NamedItem } from '../items';
import type { AccessRule } from '../people';
import { declaredPermissions } from '../permissions';
import { loadAncestry, noAncestry, withAncestors, type Ancestry } from './ancestry';
import { filterAccessible, requireAccess } from './checkAccess';
import { isAccessible } from './isAccessible';

export const manageAccess = 'access.manage';

export interface NamedRule extends AccessRule {
  id: string;
  /** The user's or the group's name. */
  holder: string | null;
}

const holder = sql<string | null>`coalesce(
  (select display_name from users where id = user_id), (select name from groups where id = group_id))`;

export function selectRules(db: Database): SelectQueryBuilder<Tables, 'accessRules', NamedRule> {
  return db.selectFrom('accessRules').selectAll().select(holder.as('holder'));
}

/** Names items for someone who manages access, but not those that are closed to them. */
export async function nameVisibleItems(
  context: Context,
  ids: readonly string[],
): Promise<Map<string, NamedItem>> {
  const named = await nameItems(context, ids);
  const items = ids.map(
    (id) => named.get(id) ?? { id, kind: null, name: 'A deleted item', isDeleted: true },
  );
  const visible = new Set(await filterAccessible(context, manageAccess, items));
  return new Map(
    items.map((item) => [
      item.id,
      visible.has(item) ? item : { ...item, name: `Another ${item.kind ?? 'item'}` },
    ]),
  );
}

function ruledKindsOf({ plugins }: Context): ItemKind[] {
  return itemKindsOf(plugins).filter(({ readPermission }) => readPermission);
}

/** An item that takes rules, and whose access the caller manages. */
export async function requireManagedItem(context: Context, id: string): Promise<NamedItem> {
  const item = (await nameItems(context, [id])).get(id.toLowerCase());
  if (!item || !ruledKindsOf(context).some(({ kind }) => kind === item.kind)) {
    throw new WaystationError('NOT_FOUND', 'This item does not exist, or takes no access rules.');
  }
  await requireAccess(context, manageAccess, [item]);
  return item;
}

export interface ItemAccess {
  item: NamedItem;
  rules: NamedRule[];
  /** The rules above it that no nearer one replaces, the nearest first. */
  inherited: NamedRule[];
}

/** Whether some way up from an item gets to a rule without passing one that takes its place. */
function reaches(
  rule: AccessRule,
  itemId: string,
  all: readonly AccessRule[],
  parentsOf: Ancestry,
): boolean {
  const holderOf = ({ userId, groupId }: AccessRule): string | null => userId ?? groupId;
  const replaced = all.filter((other) => [null, holderOf(rule)].includes(holderOf(other)));
  const isOpen = (id: string): boolean => !replaced.some((other) => other.itemId === id);
  return withAncestors(itemId, (id) => (isOpen(id) ? parentsOf(id) : [])).includes(rule.itemId);
}

export const readItemAccess = defineQuery({
  permission: manageAccess,
  async run(context, itemId: string): Promise<ItemAccess> {
    const item = await requireManagedItem(context, itemId);
    const parentsOf = await loadAncestry(context.db, [item.id]);
    const ids = withAncestors(item.id, parentsOf);
    const rules = await selectRules(context.db)
      .where(isAnyOf('itemId', ids))
      .orderBy(sql`array_position(${ids}::uuid[], item_id), user_id is null, holder`)
      .execute();
    return {
      item,
      rules: rules.filter(({ itemId }) => itemId === item.id),
      inherited: rules.filter(
        (rule) => rule.itemId !== item.id && reaches(rule, item.id, rules, parentsOf),
      ),
    };
  },
});

export interface RuleFilter {
  search?: string | null;
  /** A user's or a group's. */
  holderId?: string | null;
}

export const ruleSortKeys = { HOLDER: sql`lower(holder)` };

export const listRules = defineQuery({
  permission: manageAccess,
  schema: listSchema,
  run(context, { filter, sort, ...page }: ListInput<RuleFilter, 'HOLDER'>) {
    const { db } = context;
    const search = filter?.search ?? '';
    const rules = db
      .selectFrom(selectRules(db).as('rules'))
      .selectAll()
      .where(isAccessible(context, manageAccess, 'itemId'))
      .$if(search !== '', (query) =>
        query.where(sql<boolean>`(${containsWords(['holder'], search)} or item_id in (
          select id from ${selectItems(ruledKindsOf(context))} as items where ${containsWords(['name'], search)}))`),
      )
      .$if(Boolean(filter?.holderId), (query) =>
        query.where(sql`coalesce(user_id, group_id)::text`, '=', filter?.holderId),
      );
    const order = [ruleSortKeys.HOLDER, sql`id`];
    return readList(rules, { ...page, order, direction: sort?.direction ?? 'ASC' });
  },
});

const suggestionsPerKind = 8;

/** For pickers: a few of each kind that the caller may see, by words of their names or by id. */
export async function searchItems(
  context: Context,
  search: string,
  kinds = itemKindsOf(context.plugins),
): Promise<NamedItem[]> {
  const found = kinds.map(
    (kind) => sql`(
      select * from ${selectItems([kind])} as items
      where not is_deleted and ${isUuid(search) ? sql`id = ${search}` : containsWords(['name'], search)}
        and ${isAccessible(context, kind.readPermission ?? 'audit.read', 'id')}
      order by length(name), name limit ${suggestionsPerKind})`,
  );
  const { rows } = await sql<NamedItem>`${sql.join(found, sql` union all `)}`.execute(context.db);
  return rows;
}

export const searchRuledItems = defineQuery({
  permission: manageAccess,
  schema: listSchema,
  run(context, { filter }: { filter: { search: string } }) {
    return searchItems(context, filter.search, ruledKindsOf(context));
  },
});

/** What the caller may do with an item, so that the portal offers nothing else. */
export const permissionsOn = defineQuery({
  permission: 'portal.use',
  async run({ actor, db, plugins }, item: { id: string; locale?: string | null }) {
    const { rights } = actor;
    const parentsOf =
      rights?.hasRules && isUuid(item.id) ? await loadAncestry(db, [item.id]) : noAncestry;
    return [...declaredPermissions(plugins).keys()].filter((permission) =>
      rights ? rights.hasOn(permission, item, parentsOf) : actor.can(permission),
    );
  },
});
