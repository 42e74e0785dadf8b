import { nodeLabelSchema, slugFrom, slugSchema } from '@waystation/content';
import { number, object } from 'yup';
import { audit } from '../../platform/audit';
import type { Database } from '../../platform/database/connect';
import { isUuid } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { firstFreeName } from '../../platform/firstFreeName';
import { defineOperation } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { defaultTagOf, loadLocales } from '../localization/locales';
import { labelLocaleOf, loadDraftTree, storePlaces, type DraftNode } from './draftTree';
import { requireLook } from './look';
import { requirePages } from './requirePages';
import { lockSite, type Site } from './site';
import { requireTaken } from './siteLimits';
import { checkAddresses, inTreeOrder } from './tree';

interface OpenNode {
  site: Site;
  node: DraftNode;
  others: DraftNode[];
}

async function openNode(db: Database, id: string): Promise<OpenNode> {
  const found =
    isUuid(id) &&
    (await db.selectFrom('nodes').select(['id', 'siteId']).where('id', '=', id).executeTakeFirst());
  if (found) {
    const site = await lockSite(db, found.siteId);
    const nodes = await loadDraftTree(db, site.id);
    const node = nodes.find((node) => node.id === found.id);
    if (node) return { site, node, others: nodes.filter((other) => other !== node) };
  }
  throw new WaystationError('NOT_FOUND', 'This node does not exist. It may have been deleted.');
}

/** The nodes that are below a parent, which must be one of `nodes`. */
function childrenOf(nodes: readonly DraftNode[], parentId: string | null): DraftNode[] {
  if (parentId !== null && !nodes.some(({ id }) => id === parentId)) {
    throw invalidField(
      'parentId',
      'The parent is not another node of this site. It may have been deleted.',
    );
  }
  return nodes.filter((node) => node.parentId === parentId);
}

interface NewNode {
  siteId: string;
  parentId?: string;
  label: string;
  slug?: string;
  pageId?: string;
}

/** Adds a node after its siblings. Like every change to the tree, it is a draft until published. */
export const createNode = defineOperation({
  permission: 'navigation.edit',
  schema: object({ label: nodeLabelSchema, slug: slugSchema.optional() }),
  async run(context, { siteId, label, pageId, ...input }: NewNode): Promise<DraftNode> {
    const { db } = context;
    const site = await lockSite(db, siteId);
    const nodes = await loadDraftTree(db, siteId);
    const parentId = input.parentId ?? null;
    const siblings = childrenOf(nodes, parentId);
    await requirePages(db, 'pageId', [pageId]);
    await requireTaken(db, site, 'pageId', [pageId]);
    const slug =
      input.slug ??
      firstFreeName(
        slugFrom(label) || 'node',
        siblings.map(({ slug }) => slug),
      );
    const node = await db
      .insertInto('nodes')
      .values({
        siteId,
        parentId,
        label,
        slug,
        pageId,
        key: firstFreeName(
          slug,
          nodes.map(({ key }) => key),
        ),
        position: (siblings.at(-1)?.position ?? -1) + 1,
        sourceLocale: labelLocaleOf(site, defaultTagOf(await loadLocales(db))),
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    inTreeOrder([...nodes, node]);
    checkAddresses([...siblings, node], site);
    await audit(context, {
      action: 'navigation.create-node',
      subjectId: node.id,
      details: { label },
    });
    return node;
  },
});

type NodeEdits = Partial<
  Pick<DraftNode, 'label' | 'slug' | 'pageId' | 'furtherPageIds' | 'masterPage'>
>;

export const updateNode = defineOperation({
  permission: 'navigation.edit',
  schema: object({ label: nodeLabelSchema.optional(), slug: slugSchema.optional() }),
  async run(
    context,
    { id, baseRevision, ...edits }: NodeEdits & { id: string; baseRevision: number },
  ): Promise<DraftNode> {
    const { db } = context;
    const { site, node, others } = await openNode(db, id);
    const furtherPageIds = edits.furtherPageIds && [...new Set(edits.furtherPageIds)];
    const changes = mergeEdits(node, { ...edits, furtherPageIds }, baseRevision);
    const fields = Object.keys(changes);
    if (fields.length === 0) return node;

    await requirePages(db, 'pageId', [changes.pageId]);
    await requirePages(db, 'furtherPageIds', changes.furtherPageIds ?? []);
    await requireTaken(db, site, 'pageId', [changes.pageId]);
    const added = changes.furtherPageIds?.filter((page) => !node.furtherPageIds.includes(page));
    await requireTaken(db, site, 'furtherPageIds', added ?? []);
    await requireLook(db, { masterPage: changes.masterPage });
    if (changes.slug)
      checkAddresses([...childrenOf(others, node.parentId), { ...node, ...changes }], site);
    await audit(context, { action: 'navigation.update-node', subjectId: id, details: { fields } });
    return db
      .updateTable('nodes')
      .set(changes)
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow();
  },
});

interface Move {
  id: string;
  parentId?: string | null;
  /** Its place among its new siblings, from 0. The default is the last. */
  index?: number | null;
}

/** Everything below the node moves with it. No page is touched. */
export const moveNode = defineOperation({
  permission: 'navigation.edit',
  schema: object({ index: number().min(0, 'index cannot be negative.').nullable() }),
  async run(context, { id, parentId = null, index }: Move): Promise<DraftNode> {
    const { site, node, others } = await openNode(context.db, id);
    const siblings = childrenOf(others, parentId);
    const moved = { ...node, parentId };
    inTreeOrder([...others, moved]);
    checkAddresses([...siblings, moved], site);
    await storePlaces(context.db, siblings.toSpliced(index ?? siblings.length, 0, moved));
    await audit(context, { action: 'navigation.move-node', subjectId: id, details: { parentId } });
    return moved;
  },
});

/** Deletes everything below the node too. The pages that were assigned stay. */
export const deleteNode = defineOperation({
  permission: 'navigation.edit',
  async run(context, id: string) {
    const { node } = await openNode(context.db, id);
    await context.db.deleteFrom('nodes').where('id', '=', id).execute();
    await audit(context, {
      action: 'navigation.delete-node',
      subjectId: id,
      details: { label: node.label },
    });
  },
});
