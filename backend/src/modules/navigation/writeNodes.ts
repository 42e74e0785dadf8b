import {
  externalIdSchema,
  externalUrlSchema,
  nodeLabelSchema,
  slugFrom,
  slugSchema,
} from '@waystation/content';
import { number, object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { isUuid } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { firstFreeName } from '../../platform/firstFreeName';
import { defineOperation } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { withoutGainingAccess } from '../identity/access/escalation';
import { defaultTagOf, loadLocales } from '../localization/locales';
import { labelLocaleOf, storePlaces, type DraftNode } from './draftTree';
import { requireLook } from './look';
import { requireProvider } from './providers';
import { loadMenus, storedMenu } from './menus';
import {
  elementIdsOf,
  filterShown,
  requireEditable,
  requireSeenElements,
  withClosedElements,
} from './nodeAccess';
import { withOneTarget } from './nodeTarget';
import { loadChildren, loadDescendants, loadTrail, type Relative } from './relatives';
import { moveBranchToBin } from './recyclableNodes';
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

async function openNode(context: Context, id: string): Promise<{ site: Site; node: DraftNode }> {
  const { db } = context;
  const query = db.selectFrom('nodes').selectAll().where('id', '=', id);
  const found = isUuid(id) && (await query.executeTakeFirst());
  if (found) {
    const site = await lockSite(db, found.siteId);
    await requireEditable(context, [id]);
    // Whoever held the lock may have changed it.
    const node = await query.executeTakeFirst();
    if (node) return { site, node };
  }
  throw new WaystationError('NOT_FOUND', 'This node does not exist. It may have been deleted.');
}

/** What is done to a node is done to all below it. */
async function openDescendants(context: Context, id: string): Promise<Relative[]> {
  const below = await loadDescendants(context.db, id);
  await requireEditable(
    context,
    below.map((node) => node.id),
  );
  return below;
}

/** A parent and the nodes above it. It must be a node of the site, other than `childId`. */
async function requireTrail(
  db: Database,
  site: Site,
  parentId: string | null,
  childId?: string,
): Promise<Relative[]> {
  if (parentId === null) return [];
  const trail = await loadTrail(db, site.id, parentId);
  if (trail[0]?.id === parentId && parentId !== childId) return trail;
  throw invalidField(
    'parentId',
    'The parent is not another node of this site. It may have been deleted.',
  );
}

async function loadSiblings(
  db: Database,
  site: Site,
  { id, parentId }: Relative,
): Promise<Relative[]> {
  return (await loadChildren(db, site.id, parentId)).filter((sibling) => sibling.id !== id);
}

async function firstFreeKey(db: Database, site: Site, slug: string): Promise<string> {
  const taken = await db
    .selectFrom('nodes')
    .select('key')
    .where('siteId', '=', site.id)
    .where('key', '^@', slug)
    .execute();
  return firstFreeName(
    slug,
    taken.map(({ key }) => key),
  );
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

function storedId(externalId?: string | null): string | null | undefined {
  return externalId === undefined ? undefined : externalId?.trim() || null;
}

const settingsSchema = object({ externalUrl: externalUrlSchema, externalId: externalIdSchema });

/** Checks what is new. A page that was assigned and has since been deleted blocks no other edit. */
async function requireSettings(
  context: Context,
  site: Site,
  settings: Partial<NodeSettings>,
  before: NodeSettings = blankSettings,
): Promise<void> {
  const { db } = context;
  const added = (name: 'furtherPageIds' | 'furtherDocumentIds'): string[] =>
    settings[name]?.filter((id) => !before[name].includes(id)) ?? [];
  await requirePages(db, 'pageId', [settings.pageId]);
  await requirePages(db, 'furtherPageIds', added('furtherPageIds'));
  await requireDocuments(db, 'documentId', [settings.documentId]);
  await requireDocuments(db, 'furtherDocumentIds', added('furtherDocumentIds'));
  await requireSeenElements(context, settings, before);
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
    const parentId = input.parentId ?? null;
    const above = await requireTrail(db, site, parentId);
    await requireEditable(context, [parentId ?? siteId]);
    const siblings = await loadChildren(db, siteId, parentId);
    await requireSettings(context, site, input);
    const slug =
      input.slug ??
      firstFreeName(
        slugFrom(label) || 'node',
        siblings.map(({ slug }) => slug),
      );
    const insert = db
      .insertInto('nodes')
      .values({
        ...withOneTarget(input),
        externalId: storedId(input.externalId),
        siteId,
        parentId,
        menu: await menuAt(db, site, parentId, input.menu),
        label,
        slug,
        key: await firstFreeKey(db, site, slug),
        position: siblings.reduce((next, { position }) => Math.max(next, position + 1), 0),
        sourceLocale: labelLocaleOf(site, defaultTagOf(await loadLocales(db))),
      })
      .returningAll();
    const node = await withoutGainingAccess(context, elementIdsOf(input), () =>
      insert.executeTakeFirstOrThrow(),
    );
    inTreeOrder([...above, node]);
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
    const { site, node } = await openNode(context, id);
    const furtherPageIds = await withClosedElements(context, node, 'furtherPageIds', edits);
    const furtherDocumentIds = await withClosedElements(context, node, 'furtherDocumentIds', edits);
    if (edits.provider) requireProvider(context, edits.provider);
    const externalId = storedId(edits.externalId);
    const changes = mergeEdits(
      node,
      withOneTarget({ ...edits, furtherPageIds, furtherDocumentIds, externalId }),
      baseRevision,
    );
    const fields = Object.keys(changes);
    if (fields.length === 0) return node;

    await requireSettings(context, site, changes, node);
    if (changes.slug)
      checkAddresses([...(await loadSiblings(db, site, node)), { ...node, ...changes }], site);
    await audit(context, { action: 'navigation.update-node', subjectId: id, details: { fields } });
    return withoutGainingAccess(context, [node, changes].flatMap(elementIdsOf), () =>
      db
        .updateTable('nodes')
        .set(changes)
        .where('id', '=', id)
        .returningAll()
        .executeTakeFirstOrThrow(),
    );
  },
});

interface Move {
  id: string;
  parentId?: string | null;
  /** For the top level. The default is the menu that the node is in. */
  menu?: string | null;
  /** Its place among the new siblings that the caller sees, from 0. The default is the last. */
  index?: number | null;
}

/** Everything below the node moves with it. No page is touched. */
export const moveNode = defineOperation({
  permission: 'navigation.edit',
  schema: object({ index: number().min(0, 'index cannot be negative.').nullable() }),
  async run(context, { id, parentId = null, menu: key, index }: Move): Promise<DraftNode> {
    const { db } = context;
    const { site, node } = await openNode(context, id);
    const above = await requireTrail(db, site, parentId, node.id);
    const present = (await loadTrail(db, site.id, id)).at(-1)?.menu;
    const menu = await menuAt(db, site, parentId, key ?? present);
    const moved = { ...node, parentId, menu };
    const siblings = await loadSiblings(db, site, moved);
    await requireEditable(context, [parentId ?? site.id]);
    const affected = [...above, ...(await openDescendants(context, id)), moved];
    inTreeOrder([...new Map(affected.map((one) => [one.id, one])).values()]);
    checkAddresses([...siblings, moved], site);
    const row = siblings.filter((sibling) => sibling.menu === menu);
    const next = (await filterShown(context, row))[index ?? row.length];
    const places = row.toSpliced(next ? row.indexOf(next) : row.length, 0, moved);
    await withoutGainingAccess(context, [id], () => storePlaces(db, places));
    await audit(context, { action: 'navigation.move-node', subjectId: id, details: { parentId } });
    return moved;
  },
});

/** Deletes everything below the node too. The pages that were assigned stay. */
export const deleteNode = defineOperation({
  permission: 'navigation.edit',
  async run(context, id: string) {
    const { node } = await openNode(context, id);
    await openDescendants(context, id);
    await moveBranchToBin(context, node);
    await context.db.deleteFrom('nodes').where('id', '=', id).execute();
    await audit(context, {
      action: 'navigation.delete-node',
      subjectId: id,
      details: { label: node.label },
    });
  },
});
