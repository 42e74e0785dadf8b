import {
  externalIdSchema,
  externalUrlSchema,
  nodeLabelSchema,
  slugFrom,
  slugSchema,
} from '@waystation/content';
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
import { loadMenus, storedMenu } from './menus';
import { withOneTarget } from './nodeTarget';
import { requireDocuments, requirePages } from './requireElements';
import { lockSite, type Site } from './site';
import { requireTaken } from './siteLimits';
import {
  blankSettings,
  checkAddresses,
  inTreeOrder,
  type NodeSettings,
  type NodeTexts,
} from './tree';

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

/** A node below another is in its parent's menu, so only a top-level one has a say. */
async function menuAt(
  db: Database,
  site: Site,
  parentId: string | null,
  key?: string | null,
): Promise<string | null> {
  return parentId ? null : storedMenu(await loadMenus(db, site.id), key);
}

const settingsSchema = object({ externalUrl: externalUrlSchema, externalId: externalIdSchema });

/** Checks what is new. A page that was assigned and has since been deleted blocks no other edit. */
async function requireSettings(
  db: Database,
  site: Site,
  settings: Partial<NodeSettings>,
  before: NodeSettings = blankSettings,
): Promise<void> {
  const added = (name: 'furtherPageIds' | 'furtherDocumentIds'): string[] =>
    settings[name]?.filter((id) => !before[name].includes(id)) ?? [];
  await requirePages(db, 'pageId', [settings.pageId]);
  await requirePages(db, 'furtherPageIds', added('furtherPageIds'));
  await requireDocuments(db, 'documentId', [settings.documentId]);
  await requireDocuments(db, 'furtherDocumentIds', added('furtherDocumentIds'));
  await requireTaken(db, site, 'pageId', [settings.pageId]);
  await requireTaken(db, site, 'furtherPageIds', added('furtherPageIds'));
  if (settings.masterPage) await requireLook(db, { masterPage: settings.masterPage });
}

interface NewNode extends Partial<NodeSettings> {
  siteId: string;
  parentId?: string;
  menu?: string;
  label: string;
  slug?: string;
}

/** Adds a node after its siblings. Like every change to the tree, it is a draft until published. */
export const createNode = defineOperation({
  permission: 'navigation.edit',
  schema: settingsSchema.shape({ label: nodeLabelSchema, slug: slugSchema.optional() }),
  async run(context, { siteId, label, ...input }: NewNode): Promise<DraftNode> {
    const { db } = context;
    const site = await lockSite(db, siteId);
    const nodes = await loadDraftTree(db, siteId);
    const parentId = input.parentId ?? null;
    const siblings = childrenOf(nodes, parentId);
    await requireSettings(db, site, input);
    const slug =
      input.slug ??
      firstFreeName(
        slugFrom(label) || 'node',
        siblings.map(({ slug }) => slug),
      );
    const node = await db
      .insertInto('nodes')
      .values({
        ...withOneTarget(input),
        siteId,
        parentId,
        menu: await menuAt(db, site, parentId, input.menu),
        label,
        slug,
        key: firstFreeName(
          slug,
          nodes.map(({ key }) => key),
        ),
        position: siblings.reduce((next, { position }) => Math.max(next, position + 1), 0),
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

type NodeEdits = Partial<NodeTexts & NodeSettings>;

export const updateNode = defineOperation({
  permission: 'navigation.edit',
  schema: settingsSchema.shape({ label: nodeLabelSchema.optional(), slug: slugSchema.optional() }),
  async run(
    context,
    { id, baseRevision, ...edits }: NodeEdits & { id: string; baseRevision: number },
  ): Promise<DraftNode> {
    const { db } = context;
    const { site, node, others } = await openNode(db, id);
    const furtherPageIds = edits.furtherPageIds && [...new Set(edits.furtherPageIds)];
    const furtherDocumentIds = edits.furtherDocumentIds && [...new Set(edits.furtherDocumentIds)];
    const changes = mergeEdits(
      node,
      withOneTarget({ ...edits, furtherPageIds, furtherDocumentIds }),
      baseRevision,
    );
    const fields = Object.keys(changes);
    if (fields.length === 0) return node;

    await requireSettings(db, site, changes, node);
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
  /** For the top level. The default is the menu that the node is in. */
  menu?: string | null;
  /** Its place among its new siblings, from 0. The default is the last. */
  index?: number | null;
}

/** Everything below the node moves with it. No page is touched. */
export const moveNode = defineOperation({
  permission: 'navigation.edit',
  schema: object({ index: number().min(0, 'index cannot be negative.').nullable() }),
  async run(context, { id, parentId = null, menu: key, index }: Move): Promise<DraftNode> {
    const { site, node, others } = await openNode(context.db, id);
    const siblings = childrenOf(others, parentId);
    const rootOf = (one: DraftNode): DraftNode => {
      const parent = others.find((other) => other.id === one.parentId);
      return parent ? rootOf(parent) : one;
    };
    const menu = await menuAt(context.db, site, parentId, key ?? rootOf(node).menu);
    const moved = { ...node, parentId, menu };
    inTreeOrder([...others, moved]);
    checkAddresses([...siblings, moved], site);
    const row = siblings.filter((sibling) => sibling.menu === menu);
    await storePlaces(context.db, row.toSpliced(index ?? row.length, 0, moved));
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
