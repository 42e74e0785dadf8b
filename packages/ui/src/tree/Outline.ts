export interface TreeItem {
  id: string;
  parentId: string | null;
  label: string;
  /** It only groups top-level items: it cannot be selected or moved, and nothing moves beside it. */
  isHeading?: boolean;
}

/** Where an item stands after a move. */
export interface Place {
  parentId: string | null;
  /** Among its siblings, from 0. */
  index: number;
}

export type DropPosition = 'before' | 'after' | 'on';

export type Step = 'up' | 'down' | 'in' | 'out';

/**
 * Reads a flat list as a tree, and works out moves in it.
 *
 * @example const place = new Outline(folders).placeAfterStep(id, 'up');
 */
export class Outline<Item extends TreeItem> {
  readonly #items: Map<string, Item>;
  readonly #children = new Map<string | null, Item[]>();

  constructor(items: readonly Item[]) {
    this.#items = new Map(items.map((item) => [item.id, item]));
    for (const item of items) {
      const siblings = this.#children.get(item.parentId) ?? [];
      siblings.push(item);
      this.#children.set(item.parentId, siblings);
    }
  }

  get size(): number {
    return this.#items.size;
  }

  find(id?: string | null): Item | undefined {
    return id ? this.#items.get(id) : undefined;
  }

  /** Whether `id` is the item `branchId`, or is somewhere below it. */
  contains(branchId: string, id: string | null): boolean {
    return this.trailOf(id).some((item) => item.id === branchId);
  }

  /** Null stands for the top level. */
  childrenOf(id: string | null): readonly Item[] {
    return this.#children.get(id) ?? [];
  }

  /** Each parent before its children. */
  descendantsOf(id: string | null): Item[] {
    return this.childrenOf(id).flatMap((child) => [child, ...this.descendantsOf(child.id)]);
  }

  /** From the top level down to the item itself. */
  trailOf(id?: string | null): Item[] {
    const item = this.find(id);
    return item ? [...this.trailOf(item.parentId), item] : [];
  }

  /** `on` makes it the target's last child. */
  placeAt(id: string, position: DropPosition, targetId: string): Place {
    const parentId = position === 'on' ? targetId : (this.find(targetId)?.parentId ?? null);
    const others = this.#siblingsAt(parentId, id);
    if (position === 'on') return { parentId, index: others.length };
    // Beside itself is where it already is.
    if (targetId === id)
      return { parentId, index: this.childrenOf(parentId).findIndex((item) => item.id === id) };
    const index = others.findIndex((other) => other.id === targetId);
    return { parentId, index: position === 'after' ? index + 1 : index };
  }

  /** `in` goes below the sibling above, and `out` follows the parent. Undefined at an edge. */
  placeAfterStep(id: string, step: Step): Place | undefined {
    const { parentId = null, isHeading } = this.find(id) ?? {};
    if (isHeading) return undefined;
    const parent = this.find(parentId);
    if (step === 'out')
      return parent && !parent.isHeading ? this.placeAt(id, 'after', parent.id) : undefined;
    const siblings = this.childrenOf(parentId);
    const neighbour =
      siblings[siblings.findIndex((item) => item.id === id) + (step === 'down' ? 1 : -1)];
    const position = ({ up: 'before', down: 'after', in: 'on' } as const)[step];
    return neighbour && this.placeAt(id, position, neighbour.id);
  }

  /** The list as a move leaves it. */
  afterMove(id: string, { parentId, index }: Place): Item[] {
    const moved = this.find(id);
    const others = [...this.#items.values()].filter((item) => item !== moved);
    if (!moved) return others;
    const next = this.#siblingsAt(parentId, id)[index];
    return others.toSpliced(next ? others.indexOf(next) : others.length, 0, { ...moved, parentId });
  }

  #siblingsAt(parentId: string | null, id: string): Item[] {
    return this.childrenOf(parentId).filter((item) => item.id !== id);
  }
}
