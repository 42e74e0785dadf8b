import type { LiveNode } from '../modules/navigation/liveTree';
import type { Site } from '../modules/navigation/site';

export interface SiteNode extends LiveNode {
  site: LiveSite;
  parent?: SiteNode;
  children: SiteNode[];
}

/** A site with its published navigation. */
export class LiveSite {
  readonly roots: SiteNode[] = [];
  readonly nodes = new Map<string, SiteNode>();
  /** Those below which a plugin supplies further ones. */
  readonly providerNodes: SiteNode[] = [];
  /** The first that leads to the home page, which is the active one at `/`. */
  readonly homeNode?: SiteNode;
  readonly #bySlug = new Map<string, Map<string, SiteNode>>();

  /** `nodes` has each parent before its children. */
  constructor(
    readonly settings: Site,
    nodes: readonly LiveNode[],
    readonly hasAliases: boolean,
  ) {
    for (const published of nodes) {
      const parent = this.nodes.get(published.parentId ?? '');
      const node = { ...published, site: this, parent, children: [] };
      (parent?.children ?? this.roots).push(node);
      this.nodes.set(node.id, node);
      if (node.provider) this.providerNodes.push(node);
      if (node.pageId && node.pageId === settings.homePageId) this.homeNode ??= node;
    }
  }

  childAt(parent: SiteNode | undefined, slug: string, locale: string): SiteNode | undefined {
    let index = this.#bySlug.get(locale);
    if (!index) {
      index = new Map(
        [...this.nodes.values()].map((node) => [`${node.parentId} ${slugOf(node, locale)}`, node]),
      );
      this.#bySlug.set(locale, index);
    }
    return index.get(`${parent?.id ?? null} ${slug}`);
  }

  nodeAt(slugs: readonly string[], locale: string): SiteNode | undefined {
    let node: SiteNode | undefined;
    for (const slug of slugs) {
      node = this.childAt(node, slug, locale);
      if (!node) break;
    }
    return node;
  }
}

export function slugOf(node: SiteNode, locale: string): string {
  return node.translations[locale]?.slug ?? node.slug;
}

/** From the top level down to the node itself. */
export function trailOf(node?: SiteNode): SiteNode[] {
  return node ? [...trailOf(node.parent), node] : [];
}
