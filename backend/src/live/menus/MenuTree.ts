import { fallbackChain, nodePath, type Place } from '../addresses';
import { linkOn, type Scene } from '../render/scene';
import type { SiteNode } from '../siteTree';
import type { Supplied } from './providedNodes';

/** A site's own node or a plugin's, as one visitor has it in one locale. */
export interface Entry {
  id?: string;
  key: string;
  /** The slug in the source locale, which is the same whatever the visitor reads. */
  name: string;
  externalId?: string;
  label: string;
  lang: string;
  url?: string;
  isExternal: boolean;
  isHidden: boolean;
  /** It has a live page or document that this visitor may not read. */
  isClosed: boolean;
  parent?: Entry;
  children(): Entry[];
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

function isPath(url: string): boolean {
  return /^\/(?!\/)/.test(url);
}

function withActiveId(path: string, { id }: SiteNode): string {
  return path.replace(
    /^[^#]*/,
    (start) => `${start}${start.includes('?') ? '&' : '?'}ActiveID=${id}`,
  );
}

/** The nodes that a visitor may know of. Each is worked out when it is first read. */
export class MenuTree {
  readonly #place: Place;
  readonly #chain: string[];
  readonly #linkTo: (path: string) => string;
  readonly #supplied?: ReadonlyMap<SiteNode, Supplied[]>;
  readonly #entries = new Map<SiteNode, Entry>();
  /** From the top level down to the active node. */
  readonly activePath: Entry[] = [];

  constructor({ place, url, activeNode }: Pick<Scene, 'place' | 'url' | 'activeNode'>) {
    this.#place = place;
    this.#chain = fallbackChain(place);
    this.#linkTo = linkOn(place.site, url);
    this.#supplied = place.catalog.suppliedNodes.get(place.locale);
    let entry = this.#suppliedAt(url, activeNode) ?? (activeNode && this.#entryOf(activeNode));
    for (; entry; entry = entry.parent) this.activePath.unshift(entry);
  }

  /** Of all menus, unless one is named. Null names the main menu. */
  topLevel(menu?: string | null): Entry[] {
    const roots = this.#place.site?.roots ?? [];
    return this.#admitted(roots.filter((node) => menu === undefined || node.menu === menu));
  }

  #admitted(nodes: readonly SiteNode[]): Entry[] {
    const { gate } = this.#place.catalog;
    return nodes.filter((node) => gate.admitsNode(node)).map((node) => this.#entryOf(node));
  }

  /** A plugin's node is active at its own address, unless that belongs to some other node. */
  #suppliedAt({ pathname }: URL, activeNode?: SiteNode): Entry | undefined {
    const wanted = this.#linkTo(pathname);
    const holders = activeNode ? [activeNode] : (this.#place.site?.providerNodes ?? []);
    const search = (entries: readonly Entry[]): Entry | undefined =>
      entries
        .filter(({ id }) => id === undefined)
        .map((entry) => (entry.url === wanted ? entry : search(entry.children())))
        .find(Boolean);
    const holding = this.#admitted(holders.filter((node) => this.#supplied?.has(node)));
    return search(holding.flatMap((entry) => entry.children()));
  }

  /** A node's own path says which node it is. Only the home page and links to this site do not. */
  #urlOf(node: SiteNode): string | undefined {
    const { externalUrl, pageId, documentId, site } = node;
    if (externalUrl)
      return isPath(externalUrl) ? this.#linkTo(withActiveId(externalUrl, node)) : externalUrl;
    const locales = this.#place.catalog.menuTargets.get(pageId ?? documentId ?? '');
    if (!locales?.some((locale) => this.#chain.includes(locale))) return undefined;
    const path = nodePath(this.#place, node);
    const isAmbiguous =
      pageId !== null && pageId === site.settings.homePageId && node !== site.homeNode;
    return this.#linkTo(isAmbiguous ? withActiveId(path, node) : path);
  }

  #entryOf(node: SiteNode): Entry {
    const known = this.#entries.get(node);
    if (known) return known;
    const { id, key, sourceLocale, translations, externalUrl } = node;
    const lang =
      this.#chain.find((tag) => tag === sourceLocale || translations[tag]?.label) ?? sourceLocale;
    const entry: Entry = {
      id,
      key,
      lang,
      name: node.slug,
      externalId: node.externalId ?? undefined,
      label: translations[lang]?.label ?? node.label,
      url: this.#urlOf(node),
      isExternal: externalUrl !== null && !isPath(externalUrl),
      isHidden: node.isHidden,
      isClosed: this.#place.catalog.menuTargets.get(node.pageId ?? node.documentId ?? '') === null,
      parent: node.parent && this.#entryOf(node.parent),
      children: once(() => [
        ...this.#admitted(node.children),
        ...this.#entriesOfPlugin(this.#supplied?.get(node) ?? [], entry),
      ]),
    };
    this.#entries.set(node, entry);
    return entry;
  }

  #entriesOfPlugin(nodes: readonly Supplied[], parent: Entry): Entry[] {
    const { catalog, locale } = this.#place;
    return nodes
      .filter(({ page }) => !page || !catalog.gate.obstacleTo(page))
      .map(({ key, label, externalId, url, children, locale: lang = locale }) => {
        const entry: Entry = {
          ...{ key, label, lang, externalId, parent },
          name: key,
          url: url && isPath(url) ? this.#linkTo(url) : url,
          isExternal: url !== undefined && !isPath(url),
          isHidden: false,
          isClosed: false,
          children: once(() => this.#entriesOfPlugin(children, entry)),
        };
        return entry;
      });
  }
}
