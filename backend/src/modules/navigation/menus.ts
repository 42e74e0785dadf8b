import { mainMenuKey, menuKeySchema, menuNameSchema } from '@waystation/content';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { invalidField, WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation, defineQuery } from '../../platform/operations';
import { requireEditable } from './nodeAccess';
import { lockSite } from './site';

/** A named set of top-level nodes. Menus share one space of addresses. */
export interface Menu {
  siteId: string;
  /** What templates ask for. */
  key: string;
  name: string;
}

const maxMenus = 50;

/** The main menu comes first. Every site has it, so it is not stored. */
export async function loadMenus(db: Database, siteId: string): Promise<Menu[]> {
  const named = await db
    .selectFrom('menus')
    .selectAll()
    .where('siteId', '=', siteId)
    .orderBy('key')
    .execute();
  return [{ siteId, key: mainMenuKey, name: 'Main menu' }, ...named];
}

/** What a top-level node stores for a menu, which must be one of `menus`. */
export function storedMenu(menus: readonly Menu[], key?: string | null): string | null {
  if (key == null || key === mainMenuKey) return null;
  if (menus.some((menu) => menu.key === key)) return key;
  throw invalidField('menu', `This site has no menu ${quoted(key)}. It may have been deleted.`);
}

async function lockMenu(context: Context, { siteId, key }: Omit<Menu, 'name'>): Promise<void> {
  await lockSite(context.db, siteId);
  await requireEditable(context, [siteId]);
  if (!storedMenu(await loadMenus(context.db, siteId), key))
    throw invalidField('key', 'Every site has the main menu, and it keeps its name.');
}

export const listMenus = defineQuery({
  permission: 'navigation.read',
  run: ({ db }, siteId: string) => loadMenus(db, siteId),
});

export const createMenu = defineOperation({
  permission: 'navigation.edit',
  schema: object({ key: menuKeySchema, name: menuNameSchema }),
  async run(context, { siteId, key, name }: Menu): Promise<Menu> {
    const { db } = context;
    await lockSite(db, siteId);
    await requireEditable(context, [siteId]);
    const menus = await loadMenus(db, siteId);
    if (menus.some((menu) => menu.key === key))
      throw invalidField('key', `Another menu of this site has the key "${key}".`);
    if (menus.length >= maxMenus)
      throw invalidField('key', `A site has at most ${maxMenus} menus.`);
    await db.insertInto('menus').values({ siteId, key, name }).execute();
    await audit(context, { action: 'navigation.create-menu', subjectId: siteId, details: { key } });
    return { siteId, key, name };
  },
});

/** Its key stays, since templates ask for that. */
export const renameMenu = defineOperation({
  permission: 'navigation.edit',
  schema: object({ name: menuNameSchema }),
  async run(context, { siteId, key, name }: Menu): Promise<Menu> {
    await lockMenu(context, { siteId, key });
    await context.db
      .updateTable('menus')
      .set({ name })
      .where('siteId', '=', siteId)
      .where('key', '=', key)
      .execute();
    await audit(context, { action: 'navigation.rename-menu', subjectId: siteId, details: { key } });
    return { siteId, key, name };
  },
});

export const deleteMenu = defineOperation({
  permission: 'navigation.edit',
  async run(context, { siteId, key }: Omit<Menu, 'name'>) {
    const { db } = context;
    await lockMenu(context, { siteId, key });
    const node = await db
      .selectFrom('nodes')
      .select('label')
      .where('siteId', '=', siteId)
      .where('menu', '=', key)
      .executeTakeFirst();
    if (node) {
      const message = `This menu still has nodes, such as ${quoted(node.label)}. Move or delete them first.`;
      throw new WaystationError('IN_USE', message);
    }
    await db.deleteFrom('menus').where('siteId', '=', siteId).where('key', '=', key).execute();
    await audit(context, { action: 'navigation.delete-menu', subjectId: siteId, details: { key } });
  },
});
