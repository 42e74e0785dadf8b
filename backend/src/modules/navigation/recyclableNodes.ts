import { slugSchema } from '@waystation/content';
import { sql } from 'kysely';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { batches } from '../../platform/database/expressions';
import { firstFreeName } from '../../platform/firstFreeName';
import { validate } from '../../platform/validation';
import { moveToBin, nameTaken, type Recyclable } from '../workflow/recycleBin';
import { loadDraftTree, nodeType, storePlaces, type DraftNode } from './draftTree';
import { loadMenus } from './menus';
import { lockSite } from './site';
import { checkAddresses, inTreeOrder, rowOf } from './tree';

/** A node and all below it, each parent before its children. */
type Branch = [DraftNode, ...DraftNode[]];

export async function moveBranchToBin(context: Context, node: DraftNode): Promise<void> {
  const { rows: remains } = await sql<DraftNode>`
    with recursive branch as (
      select * from nodes where id = ${node.id}
      union all select nodes.* from nodes join branch on nodes.parent_id = branch.id
    ) table branch`.execute(context.db);
  const { id, label: title, slug: name } = node;
  await moveToBin(context, nodeType.entityType, [{ id, title, name, remains }]);
}

/** A branch comes back into the draft tree where it stood, or at the top if its parent is gone. */
export const recyclableNodes: Recyclable = {
  type: nodeType.entityType,
  title: 'Navigation node',
  permission: 'navigation.edit',
  async restore(context, { name, remains }) {
    const { db } = context;
    const [deleted, ...below] = remains as Branch;
    const site = await lockSite(db, deleted.siteId);
    const present = await loadDraftTree(db, site.id);
    const ids = new Set<string | null>(present.map(({ id }) => id));
    // An import or a restored version may have brought it back already.
    if (ids.has(deleted.id)) return;

    const slug = name ?? deleted.slug;
    validate({ name: slug }, object({ name: slugSchema }));
    const parentId = ids.has(deleted.parentId) ? deleted.parentId : null;
    const menu =
      (await loadMenus(db, site.id)).find(({ key }) => key === deleted.menu)?.key ?? null;
    const root = { ...deleted, slug, parentId, menu };
    const siblings = present.filter((node) => node.parentId === parentId);
    const free = firstFreeName(
      slug,
      siblings.map((node) => node.slug),
    );
    if (free !== slug) throw nameTaken(slug, free);

    const keys = present.map(({ key }) => key);
    const branch = [root, ...below.filter(({ id }) => !ids.has(id))].map((node) => {
      const key = firstFreeName(node.key, keys);
      keys.push(key);
      return { ...node, key };
    });
    checkAddresses(inTreeOrder([...present, ...branch]), site);
    for (const batch of batches(branch)) await db.insertInto('nodes').values(batch).execute();
    const row = siblings.filter((node) => rowOf(node) === rowOf(root));
    await storePlaces(db, row.toSpliced(root.position, 0, root));
    await audit(context, { action: 'navigation.restore-node', subjectId: root.id });
  },
};
