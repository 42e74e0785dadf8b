import { sql, type Expression, type SqlBool } from 'kysely';
import { errorFileOf, type ErrorPages } from '../../modules/navigation/errorPages';
import type { LiveElement } from '../liveElement';
import type { LiveSite, SiteNode } from '../siteTree';

/** What a gate is worked out from. */
export interface Grounds {
  sites: LiveSite[];
  defaultErrorPages: ErrorPages;
  /** The reader groups of each site and node that has some. */
  readers: ReadonlyMap<string, readonly string[]>;
}

/** A limit that a visitor does not pass. */
export interface Obstacle {
  /** Whose it is, in words. */
  holder: string;
  /** Absent where signing in is all that it asks. */
  groupIds?: readonly string[];
}

/**
 * What one visitor may read. An element must pass its own limit, and those of every node and site
 * that it is assigned to, whatever URL reached it. The rule stands here twice: for an element in
 * hand, and as SQL for lists.
 */
export class Gate {
  readonly #sites = new Map<string, Obstacle>();
  readonly #nodes = new Map<string, Obstacle>();
  /** The home pages of closed sites. */
  readonly #homes = new Map<string, Obstacle>();
  /** Sign-in and no-access pages, which exist for the very people whom a site shuts out. */
  readonly #doorPages: string[];

  /** `groupIds` is absent for a visitor who has not signed in. */
  constructor(
    { sites, readers, defaultErrorPages }: Grounds,
    readonly groupIds?: readonly string[],
  ) {
    for (const { settings, nodes } of sites) {
      const holder = `The site "${settings.key}"`;
      const obstacle =
        this.#judge(holder, readers.get(settings.id)) ??
        (settings.allowsAnonymous || groupIds ? undefined : { holder });
      if (obstacle) this.#sites.set(settings.id, obstacle);
      if (obstacle && settings.homePageId) this.#homes.set(settings.homePageId, obstacle);
      for (const { id, key, parentId } of nodes.values()) {
        const found =
          this.#nodes.get(parentId ?? '') ?? this.#judge(`The node "${key}"`, readers.get(id));
        if (found) this.#nodes.set(id, found);
      }
    }
    this.#doorPages = [defaultErrorPages, ...sites.map(({ settings }) => settings.errorPages)]
      .flatMap(({ login, noAccess }) => [login, noAccess])
      .filter((choice): choice is string => choice !== undefined && !errorFileOf(choice));
  }

  isDoorPage(id: string): boolean {
    return this.#doorPages.includes(id);
  }

  obstacleAt(site: LiveSite | undefined): Obstacle | undefined {
    return site && this.#sites.get(site.settings.id);
  }

  /** Whether the node may be named at all, in a menu or a breadcrumb. */
  admitsNode(node: SiteNode): boolean {
    return !this.obstacleAt(node.site) && !this.#nodes.has(node.id);
  }

  obstacleTo({
    kind,
    id,
    name,
    readerIds,
    assignments,
    aliases,
  }: LiveElement): Obstacle | undefined {
    const ofSites = [...assignments, ...aliases].map(({ siteId }) => this.#sites.get(siteId));
    return [
      this.#judge(`The ${kind} "${name}"`, readerIds),
      ...assignments.map(({ nodeId }) => this.#nodes.get(nodeId)),
      ...(this.isDoorPage(id) ? [] : [...ofSites, this.#homes.get(id)]),
    ].find(Boolean);
  }

  /** True where the page with the id in `column` has no obstacle. */
  readonly admitsPage = (column: string): Expression<SqlBool> => {
    const id = sql.ref(column);
    const own = this.#passesOwnLimit(column);
    if (this.#sites.size + this.#nodes.size === 0) return own;
    const sites = [...this.#sites.keys()];
    return sql<SqlBool>`(${own}
      and not exists (select from live_assignments as placed
        where placed.page_id = ${id} and placed.node_id = any(${[...this.#nodes.keys()]}))
      and (${id} = any(${this.#doorPages}) or ${id} <> all(${[...this.#homes.keys()]})
        and not exists (select from live_assignments as placed
          where placed.page_id = ${id} and placed.site_id = any(${sites}))
        and not exists (select from aliases as placed
          where placed.page_id = ${id} and placed.site_id = any(${sites}))))`;
  };

  /** The same for a document. What the pages that use it ask is not counted here. */
  admitsDocument(column: string): Expression<SqlBool> {
    return sql<SqlBool>`(${this.#passesOwnLimit(column)}
      and not exists (select from live_document_assignments as placed
        where placed.document_id = ${sql.ref(column)}
          and (placed.node_id = any(${[...this.#nodes.keys()]})
            or placed.site_id = any(${[...this.#sites.keys()]}))))`;
  }

  #passesOwnLimit(column: string): Expression<SqlBool> {
    return sql<SqlBool>`not exists (select from reader_limits
      where item_id = ${sql.ref(column)} and not group_ids && ${this.groupIds ?? []}::uuid[])`;
  }

  #judge(holder: string, groupIds?: readonly string[] | null): Obstacle | undefined {
    if (!groupIds || groupIds.some((id) => this.groupIds?.includes(id))) return undefined;
    return { holder, groupIds };
  }
}
