import { mainMenuKey } from '@waystation/content';
import { localeDirection } from '@waystation/translation';
import { startAt, type MenuOptions, type NodeStart } from '../../modules/design/liquid/nodeFilters';
import { lasting } from '../../modules/design/liquid/reuseOutput';
import type { Scene } from '../render/scene';
import { MenuTree, type Entry } from './MenuTree';

/** A node as templates see it. docs/navigation.md lists it. */
export interface MenuItem extends Omit<Entry, 'isClosed' | 'parent' | 'children'> {
  dir: string;
  /** 1 at the top of a menu. */
  level: number;
  hasTarget: boolean;
  isActive: boolean;
  isInActivePath: boolean;
  readonly children: MenuItem[];
}

export interface Menus {
  navigation: MenuItem[];
  menus: Record<string, MenuItem[]>;
  breadcrumbs: MenuItem[];
  activeNode?: MenuItem;
}

function levelOf({ parent }: Entry): number {
  return parent ? levelOf(parent) + 1 : 1;
}

function isListed(entry: Entry, options: MenuOptions): boolean {
  if (entry.isHidden) return false;
  if (entry.url) return true;
  if (options.untargeted === 'hidden') return false;
  if (options.untargeted === 'unlinked' && !entry.isClosed) return true;
  return entry.children().some((child) => isListed(child, options));
}

function findBelow(
  entries: readonly Entry[],
  [step, ...rest]: readonly string[],
): Entry | undefined {
  const wanted = step?.toLowerCase();
  const entry = (['externalId', 'name', 'label'] as const)
    .map((by) => entries.find((one) => one[by]?.toLowerCase() === wanted))
    .find(Boolean);
  if (entry && rest.length > 0) return findBelow(entry.children(), rest);
  return entry && (!entry.isClosed || isListed(entry, {})) ? entry : undefined;
}

/** A property that is worked out when it is first read. */
function defineLazily(
  target: object,
  name: string,
  compute: () => unknown,
  enumerable = true,
): void {
  let value: unknown;
  Object.defineProperty(target, name, { enumerable, get: () => (value ??= compute()) });
}

/** Builds items as they are read, so that a page pays only for the levels that it shows. */
export class MenuItems {
  readonly #tree: MenuTree;

  constructor(private readonly scene: Pick<Scene, 'place' | 'url' | 'activeNode'>) {
    this.#tree = new MenuTree(scene);
  }

  /** For the filters, from the top of every menu. */
  get wholeSite(): NodeStart {
    return this.#startFor(() => this.#tree.topLevel());
  }

  menus(options: MenuOptions = {}): Menus {
    const menus: Menus['menus'] = {};
    const keys = new Set([null, ...(this.scene.place.site?.roots ?? []).map(({ menu }) => menu)]);
    for (const key of keys)
      defineLazily(menus, key ?? mainMenuKey, () =>
        this.#listOf(() => this.#tree.topLevel(key), options),
      );
    const breadcrumbs = this.#tree.activePath.map((entry) => this.#itemOf(entry, options));
    return {
      navigation: menus[mainMenuKey] ?? [],
      menus,
      breadcrumbs,
      activeNode: breadcrumbs.at(-1),
    };
  }

  #startFor(entries: () => Entry[]): NodeStart {
    return {
      list: (options) => this.#listOf(entries, options),
      find: (steps) => {
        const entry = findBelow(entries(), steps);
        return entry && this.#itemOf(entry, {});
      },
    };
  }

  #listOf(entries: () => Entry[], options: MenuOptions): MenuItem[] {
    const { depth = Infinity } = options;
    const listed = depth > 0 ? entries().filter((entry) => isListed(entry, options)) : [];
    const items = listed.map((entry) => this.#itemOf(entry, { ...options, depth: depth - 1 }));
    return startAt(lasting(items), this.#startFor(entries));
  }

  #itemOf(entry: Entry, options: MenuOptions): MenuItem {
    const { isClosed, parent, children, ...shown } = entry;
    const { activePath } = this.#tree;
    const item = {
      ...shown,
      dir: localeDirection(entry.lang),
      level: levelOf(entry),
      hasTarget: entry.url !== undefined,
      isActive: entry === activePath.at(-1),
      isInActivePath: activePath.includes(entry),
    };
    defineLazily(item, 'children', () => this.#listOf(children, options));
    // As JSON, it would run in a circle.
    defineLazily(item, 'parent', () => parent && this.#itemOf(parent, {}), false);
    return startAt(item as MenuItem, this.#startFor(children));
  }
}
