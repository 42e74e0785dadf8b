import type { Database } from '../platform/database/connect';
import type { Plugin } from '../platform/plugin';
import { localesOf, nodePath, pathOf, storedPathsFor, type Place } from './addresses';
import { filePath, filesFolder } from './liveDocuments';
import type { ElementKey, LiveElement } from './liveElement';
import type { AliasKey } from './livePages';
import type { SiteNode } from './siteTree';
import type { UrlResolver } from './urlResolver';

/** An element that a path may lead to. It counts once it proves to be live. */
export interface Candidate {
  key: ElementKey | AliasKey;
  node?: SiteNode;
  accepts?(element: LiveElement): boolean;
}

export interface Resolver {
  name: string;
  /** `segments` are decoded, in lower case, and without the locale's prefix. */
  resolve(
    place: Place,
    segments: readonly string[],
    db: Database,
  ): Candidate[] | Promise<Candidate[]>;
  /** Encoded, and the best first. */
  pathsOf(place: Place, element: LiveElement): string[];
}

export interface ResolverChain {
  /** The first to find a live element answers. */
  inOrder: readonly Resolver[];
  /** The first that has a path for an element gives its canonical one. */
  byPreference: readonly Resolver[];
}

const alias: Resolver = {
  name: 'alias',
  resolve(place, segments) {
    const { site } = place;
    if (!site?.hasAliases) return [];
    const aliases = storedPathsFor(place, segments);
    return [{ key: { kind: 'page', siteId: site.settings.id, aliases } }];
  },
  pathsOf: (place, { aliases }) =>
    aliases.flatMap(({ siteId, path }) => {
      const segments = path.slice(1).split('/');
      const prefixed = localesOf(place).find((tag) => tag.toLowerCase() === segments[0]);
      const applies =
        siteId === place.site?.settings.id && (prefixed ?? place.locale) === place.locale;
      return applies ? pathOf(place, segments.slice(prefixed ? 1 : 0)) : [];
    }),
};

function standardOf(node?: SiteNode): Candidate[] {
  if (node?.pageId) return [{ key: { kind: 'page', id: node.pageId }, node }];
  return node?.documentId ? [{ key: { kind: 'document', id: node.documentId }, node }] : [];
}

function furtherOf(node: SiteNode, name: string): Candidate[] {
  const accepts = ({ assignments }: LiveElement): boolean =>
    assignments.some(({ nodeId }) => nodeId === node.id);
  return (['page', 'document'] as const).map((kind) => ({ key: { kind, name }, node, accepts }));
}

const navigation: Resolver = {
  name: 'navigation',
  resolve({ site, locale }, segments) {
    if (!site) return [];
    const name = segments.at(-1);
    const { homePageId } = site.settings;
    if (name === undefined) return homePageId ? [{ key: { kind: 'page', id: homePageId } }] : [];

    const parent = site.nodeAt(segments.slice(0, -1), locale);
    if (!parent && segments.length > 1) return [];
    const standard = standardOf(site.childAt(parent, name, locale));
    return parent ? [...standard, ...furtherOf(parent, name)] : standard;
  },
  pathsOf(place, { id, name, assignments }) {
    const paths = id === place.site?.settings.homePageId ? [pathOf(place, [])] : [];
    for (const { nodeId, isStandard } of assignments) {
      const node = place.site?.nodes.get(nodeId);
      if (node) paths.push(nodePath(place, node, isStandard ? undefined : name));
    }
    return paths;
  },
};

function suffixAt({ site }: Place): string {
  return site?.settings.nameExtension ? `.${site.settings.nameExtension}` : '';
}

const byName: Resolver = {
  name: 'name',
  resolve(place, [first, second, ...rest]) {
    if (first === filesFolder && second && rest.length === 0)
      return [{ key: { kind: 'document', name: second } }];
    const suffix = suffixAt(place);
    if (!first?.endsWith(suffix) || second) return [];
    return [{ key: { kind: 'page', name: first.slice(0, first.length - suffix.length) } }];
  },
  pathsOf: (place, { kind, name }) => [
    kind === 'page' ? pathOf(place, [name + suffixAt(place)]) : filePath(name),
  ],
};

/** A plugin sees a site's key and a locale, and nothing that may change between releases. */
function adapt(resolver: UrlResolver): Resolver {
  const whereAt = ({ site, locale }: Place): { site?: string; locale: string } => ({
    site: site?.settings.key,
    locale,
  });
  return {
    name: resolver.name,
    async resolve(place, segments, db) {
      const key = await resolver.resolve({ ...whereAt(place), segments, db });
      return key ? [{ key }] : [];
    },
    pathsOf: (place, { kind, id, name, type }) =>
      (resolver.pathsOf?.({ kind, id, name, type }, whereAt(place)) ?? []).map((segments) =>
        pathOf(place, segments),
      ),
  };
}

export function chainResolvers(plugins: readonly Plugin[]): ResolverChain {
  const added = plugins.flatMap(({ urlResolvers = [] }) => urlResolvers);
  const early = added.filter(({ goesFirst }) => goesFirst).map(adapt);
  const late = added.filter(({ goesFirst }) => !goesFirst).map(adapt);
  return {
    inOrder: [...early, alias, navigation, ...late, byName],
    byPreference: [...early, navigation, alias, ...late, byName],
  };
}
