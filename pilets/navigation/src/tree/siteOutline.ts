import { mainMenuKey } from '@waystation/content';
import { Outline, type Place, type TreeItem } from '@waystation/ui';
import type { SiteTree, TreeNode } from './treeApi';

/** A node, or the heading of a menu. */
export interface OutlineItem extends TreeItem {
  node?: TreeNode;
}

export type SiteOutline = Outline<OutlineItem>;

const headingPrefix = 'menu:';
const outlines = new WeakMap<SiteTree, SiteOutline>();

function buildOutline({ menus, navigation }: SiteTree): SiteOutline {
  const headings = menus.length > 1 ? menus : [];
  return new Outline<OutlineItem>([
    ...headings.map(({ key, name }) => ({
      id: headingPrefix + key,
      parentId: null,
      label: name,
      isHeading: true,
    })),
    ...navigation.nodes.map((node) => ({
      id: node.id,
      parentId: node.parentId ?? (headings.length > 0 ? headingPrefix + node.menu : null),
      label: node.label,
      node,
    })),
  ]);
}

/** A site with several menus has a heading for each, with its top-level nodes below that. */
export function outlineOf(site: SiteTree): SiteOutline {
  const outline = outlines.get(site) ?? buildOutline(site);
  outlines.set(site, outline);
  return outline;
}

export function nodesOf(items: readonly OutlineItem[]): TreeNode[] {
  return items.flatMap(({ node }) => node ?? []);
}

/** The API's words for being below an item of the outline. */
export function placeBelow(itemId: string | null): Pick<TreeNode, 'parentId' | 'menu'> {
  return itemId === null || itemId.startsWith(headingPrefix)
    ? { parentId: null, menu: itemId?.slice(headingPrefix.length) ?? mainMenuKey }
    : { parentId: itemId, menu: null };
}

export function nodesAfterMove(site: SiteTree, id: string, place: Place): TreeNode[] {
  return nodesOf(outlineOf(site).afterMove(id, place)).map((node) =>
    node.id === id ? { ...node, ...placeBelow(place.parentId) } : node,
  );
}
