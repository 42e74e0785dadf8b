import { randomUUID } from 'node:crypto';
import { slugFrom } from '@waystation/content';
import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import { batches, fromExcluded } from '../../../platform/database/expressions';
import { quoted } from '../../../platform/messages';
import { atLine, atLines, badLine } from '../../bundles/lineErrors';
import type { NamedIds } from '../../bundles/namedIds';
import { withoutGainingAccess } from '../../identity/access/escalation';
import { defaultTagOf, knownTag, type Locale } from '../../localization/locales';
import { applyLocalizations } from '../../localization/localize';
import { openEntities } from '../../localization/openEntities';
import { labelLocaleOf, loadDraftTree, nodeType, storePlaces } from '../draftTree';
import { loadLiveTree, publishTree, treeNodeOf } from '../liveTree';
import { requireLook } from '../look';
import { requireProvider } from '../providers';
import { storedMenu, type Menu } from '../menus';
import { elementIdsOf, requireEditable, requireSeenElements } from '../nodeAccess';
import { withOneTarget } from '../nodeTarget';
import type { Site } from '../site';
import { requireTaken } from '../siteLimits';
import {
  blankSettings,
  checkAddresses,
  inTreeOrder,
  rowOf,
  type NodeTexts,
  type TreeNode,
} from '../tree';
import type { NodeLine } from './nodeLines';

interface NodeImport {
  context: Context;
  site: Site;
  menus: readonly Menu[];
  pages: NamedIds;
  documents: NamedIds;
  locales: readonly Locale[];
}

/** What a line says of its node, and the whole node for a tree that does not have it yet. */
interface Patch {
  line: NodeLine;
  given: Partial<TreeNode> & Pick<TreeNode, 'translations'>;
  node: TreeNode;
}

function translationsOf(
  line: NodeLine,
  locales: readonly Locale[],
): { locale: string; texts: Partial<NodeTexts>; publish: boolean }[] {
  return Object.entries(line.translations ?? {}).map(([tag, { publish = true, ...texts }]) => ({
    locale: knownTag(locales, tag),
    texts,
    publish,
  }));
}

function givenBy(
  { site, menus, pages, documents, locales }: NodeImport,
  line: NodeLine,
  ids: ReadonlyMap<string, string>,
): Patch['given'] {
  const { parent, menu, label, slug, page, document, also, alsoDocuments } = line;
  const parentId = parent == null ? parent : ids.get(parent);
  if (parent != null && !parentId)
    throw badLine(line, `The site "${site.key}" has no node ${quoted(parent)} to be the parent.`);
  if (parent != null && menu !== undefined)
    throw badLine(line, 'A node with a "parent" is in that one\'s menu. Leave out "menu".');
  const translations = translationsOf(line, locales);
  const given = withOneTarget({
    parentId: menu === undefined ? parentId : null,
    menu: parentId || menu !== undefined ? storedMenu(menus, menu) : undefined,
    label,
    slug,
    pageId: page == null ? page : pages.idOf(page),
    documentId: document == null ? document : documents.idOf(document),
    externalUrl: line.externalUrl,
    furtherPageIds: also && [...new Set(also.map(pages.idOf))],
    furtherDocumentIds: alsoDocuments && [...new Set(alsoDocuments.map(documents.idOf))],
    isHidden: line.hidden,
    externalId: line.externalId,
    provider: line.provider,
    masterPage: line.masterPage,
  });
  return {
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    translations: Object.fromEntries(
      translations.filter(({ publish }) => publish).map(({ locale, texts }) => [locale, texts]),
    ),
  };
}

function newNode({ site, locales }: NodeImport, line: NodeLine, id: string): TreeNode {
  const { key, label } = line;
  if (label === undefined) throw badLine(line, `The new node "${key}" needs a "label".`);
  const defaultTag = defaultTagOf(locales);
  const translated = translationsOf(line, locales).map(({ locale }) => locale);
  // A label is not in a locale that the line translates it into.
  const sourceLocale =
    [labelLocaleOf(site, defaultTag), defaultTag].find((tag) => !translated.includes(tag)) ??
    defaultTag;
  const slug = slugFrom(label) || slugFrom(key) || 'node';
  return {
    id,
    key,
    label,
    slug,
    sourceLocale,
    parentId: null,
    menu: null,
    ...blankSettings,
    translations: {},
  };
}

function patched(node: TreeNode, { translations, ...given }: Patch['given']): TreeNode {
  const merged = Object.entries(translations).map(([locale, texts]) => [
    locale,
    { ...node.translations[locale], ...texts },
  ]);
  return {
    ...node,
    ...given,
    translations: { ...node.translations, ...Object.fromEntries(merged) },
  };
}

/** A node keeps its place, unless it is new or gets another parent or menu. Then it goes to the end. */
function patchTree(nodes: readonly TreeNode[], patches: readonly Patch[]): TreeNode[] {
  const tree = new Map(nodes.map((node) => [node.id, node]));
  for (const { node: whole, given } of patches) {
    const before = tree.get(whole.id);
    const after = patched(before ?? whole, given);
    if (!before || rowOf(before) !== rowOf(after)) tree.delete(after.id);
    tree.set(after.id, after);
  }
  return [...tree.values()];
}

async function storeDraftTree(
  { context, site }: NodeImport,
  nodes: readonly TreeNode[],
  imported: ReadonlySet<string>,
): Promise<void> {
  const updates = fromExcluded(['label', 'slug', ...Object.keys(blankSettings)]);
  const rows = inTreeOrder(nodes)
    .filter(({ id }) => imported.has(id))
    .map(({ translations, ...node }) => ({ ...node, siteId: site.id, position: 0 }));
  for (const batch of batches(rows)) {
    await context.db
      .insertInto('nodes')
      .values(batch)
      .onConflict((conflict) => conflict.column('id').doUpdateSet(updates))
      .execute();
  }
  await storePlaces(context.db, nodes);
  await audit(
    context,
    rows.map(({ id, label }) => ({
      action: 'navigation.import-node',
      subjectId: id,
      details: { label },
    })),
  );
}

async function storeTranslations(
  { context, locales }: NodeImport,
  patches: readonly Patch[],
): Promise<void> {
  const entities = await openEntities(
    context,
    nodeType,
    patches.map(({ node }) => node.id),
    { lock: true },
  );
  const localizations = patches.flatMap(({ node, line }) => {
    const entity = entities.get(node.id);
    if (!entity) return [];
    return translationsOf(line, locales).map(({ locale, texts, publish }) => {
      const state = publish ? ('APPROVED' as const) : undefined;
      return {
        entity,
        locale,
        edits: Object.entries(texts).map(([fieldName, fieldValue]) => ({
          fieldName,
          fieldValue,
          state,
        })),
      };
    });
  });
  await applyLocalizations(context, localizations);
}

/** Applies the lines to the draft tree and to the live one. Other drafts stay drafts. */
export async function importNodes(scope: NodeImport, lines: readonly NodeLine[]): Promise<void> {
  const { context, site } = scope;
  const drafts = new Map(
    (await loadDraftTree(context.db, site.id)).map((node) => [node.key, treeNodeOf(node)]),
  );
  const live = await loadLiveTree(context.db, site.id);
  // A node that was deleted in the portal, but is still live, comes back as itself.
  const ids = new Map([...live, ...drafts.values()].map(({ key, id }) => [key, id]));
  const keys = new Set([...drafts.keys(), ...lines.map(({ key }) => key)]);
  const usableIds = new Map([...keys].map((key) => [key, ids.get(key) ?? randomUUID()]));

  const patches: Patch[] = [];
  const assigning = new Map<string, NodeLine>();
  for (const line of lines) {
    const given = await atLine(line, () => givenBy(scope, line, usableIds));
    for (const id of [given.pageId, ...(given.furtherPageIds ?? [])])
      if (id) assigning.set(id, line);
    await atLine(line, () => requireSeenElements(context, given, drafts.get(line.key)));
    const { provider } = line;
    if (provider) await atLine(line, async () => requireProvider(context, provider));
    if (line.masterPage) await atLine(line, () => requireLook(context.db, given));
    const node = drafts.get(line.key) ?? newNode(scope, line, usableIds.get(line.key) ?? '');
    patches.push({ line, given, node });
  }
  await atLines(assigning, () => requireTaken(context.db, site, 'page', [...assigning.keys()]));
  const linesById = new Map(patches.map(({ node, line }) => [node.id, line]));
  // Of two nodes that clash, the later is blamed, and that should be the imported one.
  const importedLast = (nodes: TreeNode[]): TreeNode[] =>
    nodes.toSorted((one, other) => Number(linesById.has(one.id)) - Number(linesById.has(other.id)));

  await atLines(linesById, async () => {
    const draftTree = patchTree([...drafts.values()], patches);
    inTreeOrder(importedLast(draftTree));
    checkAddresses(importedLast(draftTree), site);
    const ids = [...linesById.keys()];
    const known = patches.flatMap(({ line }) => drafts.get(line.key) ?? []);
    const affected = [
      ...known.map(({ id }) => id),
      ...[...known, ...patches.map(({ given }) => given)].flatMap(elementIdsOf),
    ];
    await withoutGainingAccess(context, affected, () =>
      storeDraftTree(scope, draftTree, new Set(ids)),
    );
    await requireEditable(context, ids);
    await storeTranslations(scope, patches);

    const liveTree = patchTree(live, patches);
    const liveIds = new Set<string | null>([null, ...liveTree.map(({ id }) => id)]);
    const orphan = linesById.get(liveTree.find(({ parentId }) => !liveIds.has(parentId))?.id ?? '');
    if (orphan)
      throw badLine(orphan, 'Its parent has not been published. Publish the navigation first.');
    checkAddresses(importedLast(liveTree), site);
    await publishTree(context, site, liveTree);
  });
}
