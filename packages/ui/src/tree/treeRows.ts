import type { Outline, TreeItem } from './Outline';

export interface TreeRow<Item> {
  item: Item;
  /** From 1. */
  level: number;
  /** Among the siblings that are shown, from 1. */
  position: number;
  siblingCount: number;
  /** Undefined for an item with nothing below it. */
  isOpen?: boolean;
  /** It is shown only because something below it matches. */
  isContext: boolean;
}

/** The rows from top to bottom. With `matches`, those and the way to them, however the branches stand. */
export function treeRows<Item extends TreeItem>(
  outline: Outline<Item>,
  isOpen: (item: Item) => boolean,
  matches?: ReadonlySet<string>,
): TreeRow<Item>[] {
  const kept = new Set<string>();
  for (const id of matches ?? []) {
    let item = outline.find(id);
    for (; item && !kept.has(item.id); item = outline.find(item.parentId)) kept.add(item.id);
  }
  const childrenOf = (id: string | null): readonly Item[] =>
    matches ? outline.childrenOf(id).filter((child) => kept.has(child.id)) : outline.childrenOf(id);

  const rows: TreeRow<Item>[] = [];
  function add(siblings: readonly Item[], level: number): void {
    for (const [index, item] of siblings.entries()) {
      const children = childrenOf(item.id);
      const isShowing = children.length > 0 ? Boolean(matches) || isOpen(item) : undefined;
      rows.push({
        item,
        level,
        position: index + 1,
        siblingCount: siblings.length,
        isOpen: isShowing,
        isContext: matches?.has(item.id) === false,
      });
      if (isShowing) add(children, level + 1);
    }
  }
  add(childrenOf(null), 1);
  return rows;
}
