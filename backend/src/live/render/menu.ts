import { localeDirection } from '@waystation/translation';
import { fallbackChain, nodePath, type Place } from '../addresses';
import { trailOf, type SiteNode } from '../siteTree';

/** A node as templates see it. */
export interface MenuItem {
  key: string;
  label: string;
  /** Of the label, which is the source's until it is translated. */
  lang: string;
  dir: string;
  /** Absent for a node that only groups others. */
  url?: string;
  isActive: boolean;
  isInActivePath: boolean;
  readonly children: MenuItem[];
}

export interface Menu {
  navigation: MenuItem[];
  breadcrumbs: MenuItem[];
}

/** Leaves out nodes that lead to nothing a visitor could open. Levels are built as they are read. */
export function menuAt(
  place: Place,
  activeNode: SiteNode | undefined,
  linkTo: (path: string) => string,
): Menu {
  const chain = fallbackChain(place);
  const trail = trailOf(activeNode);
  const hasTarget = ({ pageId }: SiteNode): boolean =>
    place.catalog.menuTargets.get(pageId ?? '')?.some((locale) => chain.includes(locale)) ?? false;
  const isVisible = (node: SiteNode): boolean => hasTarget(node) || node.children.some(isVisible);

  function itemOf(node: SiteNode): MenuItem {
    const lang =
      chain.find((locale) => locale === node.sourceLocale || node.translations[locale]?.label) ??
      node.sourceLocale;
    let children: MenuItem[] | undefined;
    return {
      key: node.key,
      label: node.translations[lang]?.label ?? node.label,
      lang,
      dir: localeDirection(lang),
      url: hasTarget(node) ? linkTo(nodePath(place, node)) : undefined,
      isActive: node === activeNode,
      isInActivePath: trail.includes(node),
      get children() {
        return (children ??= node.children.filter(isVisible).map(itemOf));
      },
    };
  }

  return {
    navigation: (place.site?.roots ?? []).filter(isVisible).map(itemOf),
    breadcrumbs: trail.map(itemOf),
  };
}
