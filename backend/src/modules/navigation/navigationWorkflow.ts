import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { batches, fromExcluded, isAnyOf, isUuid } from '../../platform/database/expressions';
import { plainTextOf } from '../contentTypes/fieldTexts';
import { filterAccessible } from '../identity/access/checkAccess';
import { closedTitle, itemKindsOf, nameItems } from '../identity/items';
import { idsOf } from '../workflow/subject';
import type { Composition, LabelledText, WorkflowType } from '../workflow/workflowType';
import { loadDraftTree, storePlaces } from './draftTree';
import { checkTree, publishableNavigation } from './liveTree';
import { loadMenus } from './menus';
import { loadNavigation } from './navigation';
import { elementIdsOf, filterShown, requireEditable } from './nodeAccess';
import { lockSite } from './site';
import { blankSettings, type TreeNode } from './tree';

interface Tree {
  nodes: TreeNode[];
}

async function treeOf(context: Context, siteId: string): Promise<Tree> {
  return { nodes: (await loadNavigation(context, siteId)).next };
}

/** What the nodes show, by id, as far as the caller may read it. */
async function nameElements(context: Context, nodes: TreeNode[]): Promise<Map<string, string>> {
  const found = await nameItems(context, nodes.flatMap(elementIdsOf));
  const items = [...found.values()].filter(({ kind }) => kind);
  const names = new Map(items.map(({ id }) => [id, closedTitle]));
  for (const { kind, readPermission } of itemKindsOf(context.plugins)) {
    const ofKind = items.filter((item) => item.kind === kind);
    if (!readPermission || ofKind.length === 0) continue;
    for (const { id, name } of await filterAccessible(context, readPermission, ofKind))
      names.set(id, name);
  }
  return names;
}

async function textsOf(context: Context, tree: Tree): Promise<LabelledText[]> {
  const nodes = await filterShown(context, tree.nodes);
  const names = await nameElements(context, nodes);
  const nameOf = (id: string | null): string | null => id && (names.get(id) ?? 'A deleted item');
  const trails = new Map<string | null, string[]>();
  return nodes.map((node) => {
    const trail = [...(trails.get(node.parentId) ?? []), node.label];
    trails.set(node.id, trail);
    const translated = Object.entries(node.translations)
      .sort(([one], [other]) => one.localeCompare(other))
      .map(([locale, { label, slug }]) => [
        localeName(locale),
        [label, slug].filter(Boolean).join(', '),
      ]);
    const facts = {
      Label: node.label,
      Slug: node.slug,
      Menu: node.menu,
      'Leads to': nameOf(node.pageId ?? node.documentId) ?? node.externalUrl,
      'Further items': [...node.furtherPageIds, ...node.furtherDocumentIds].map(nameOf).join(', '),
      Hidden: node.isHidden,
      'External id': node.externalId,
      Provider: node.provider,
      'Master page': node.masterPage,
      ...Object.fromEntries(translated),
    };
    const text = plainTextOf(Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact)));
    return { key: node.id, label: trail.join(' › '), text };
  });
}

/** A site's tree, under the site's id. */
export const navigationWorkflow: WorkflowType<Tree> = {
  ...publishableNavigation,
  noun: 'navigation',
  readPermission: 'navigation.read',
  editPermission: 'navigation.edit',
  async find({ db }, keys, { lock = false } = {}) {
    const sites = await db
      .selectFrom('sites')
      .select(['id', 'name'])
      .where(isAnyOf('id', idsOf(keys).filter(isUuid)))
      .orderBy('id')
      .$if(lock, (query) => query.forNoKeyUpdate())
      .execute();
    return sites.map(({ id, name }) => ({
      type: publishableNavigation.type,
      subjectId: id,
      locale: '',
      title: `Navigation of ${name}`,
      link: { station: 'navigation-tree', segments: { siteId: id } },
    }));
  },
  async check(context, snapshots) {
    for (const { subjectId, content } of snapshots)
      await checkTree(context, await lockSite(context.db, subjectId), content.nodes);
  },
  async compose(context, subjects) {
    const trees: Composition<Tree>[] = [];
    for (const { subjectId } of subjects)
      trees.push({ subjectId, locale: '', content: await treeOf(context, subjectId) });
    return trees;
  },
  readDraft: (context, { subjectId }) => treeOf(context, subjectId),
  /** Translations belong to the localization service, and stay as they are. */
  async restore(context, { subjectId: siteId, content }) {
    const { db } = context;
    const menus = new Set<string | null>((await loadMenus(db, siteId)).map(({ key }) => key));
    const nodes = content.nodes.map(({ translations: _translations, menu, ...node }) => ({
      ...node,
      menu: menus.has(menu) ? menu : null,
    }));
    const kept = new Set(nodes.map(({ id }) => id));
    const gone = (await loadDraftTree(db, siteId))
      .map(({ id }) => id)
      .filter((id) => !kept.has(id));
    await requireEditable(context, [...kept, ...gone]);
    await db.deleteFrom('nodes').where(isAnyOf('id', gone)).execute();
    const updates = fromExcluded(['label', 'slug', ...Object.keys(blankSettings)]);
    for (const batch of batches(nodes)) {
      await db
        .insertInto('nodes')
        .values(batch.map((node) => ({ ...node, siteId, position: 0 })))
        .onConflict((conflict) => conflict.column('id').doUpdateSet(updates))
        .execute();
    }
    await storePlaces(db, nodes);
  },
  fieldsOf: (context, _subject, trees) => Promise.all(trees.map((tree) => textsOf(context, tree))),
};
