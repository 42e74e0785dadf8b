import type { Place } from './addresses';
import type { LivePage, PageKey } from './livePages';
import type { SiteNode } from './siteTree';

/** A page that a path may lead to. It counts once it proves to be live. */
export interface Candidate {
  key: PageKey;
  node?: SiteNode;
  accepts?(page: LivePage): boolean;
}

export interface UrlResolver {
  name: string;
  /** `segments` are decoded, in lower case, and without the locale's prefix. */
  resolve(place: Place, segments: readonly string[]): Candidate[];
}

const alias: UrlResolver = {
  name: 'alias',
  resolve({ site, locale }, segments) {
    if (!site?.hasAliases) return [];
    // An alias that starts with a locale's prefix is for that locale alone.
    const aliases = [segments, [locale.toLowerCase(), ...segments]].map(
      (path) => `/${path.join('/')}`,
    );
    return [{ key: { siteId: site.settings.id, aliases } }];
  },
};

const navigation: UrlResolver = {
  name: 'navigation',
  resolve({ site, locale }, segments) {
    if (!site) return [];
    const name = segments.at(-1);
    if (name === undefined)
      return site.settings.homePageId ? [{ key: { id: site.settings.homePageId } }] : [];

    const parent = site.nodeAt(segments.slice(0, -1), locale);
    if (!parent && segments.length > 1) return [];
    const node = site.childAt(parent, name, locale);
    const candidates: Candidate[] = node?.pageId ? [{ key: { id: node.pageId }, node }] : [];
    const accepts = ({ assignments }: LivePage): boolean =>
      assignments.some(({ nodeId }) => nodeId === parent?.id);
    return parent ? [...candidates, { key: { name }, node: parent, accepts }] : candidates;
  },
};

const byName: UrlResolver = {
  name: 'name',
  resolve: (_place, [name, ...rest]) => (name && rest.length === 0 ? [{ key: { name } }] : []),
};

/** The first to find a live page answers. */
export const urlResolvers: readonly UrlResolver[] = [alias, navigation, byName];
