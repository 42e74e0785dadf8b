import type { PageContent } from '@waystation/content';
import type { Database } from '../../platform/database/connect';
import { localesOf, originOf, pagePath } from '../addresses';
import type { LivePage } from '../livePages';
import { frameOf, languageOf, languagesOf } from './frame';
import { placeholdersOf } from './renderContent';
import { templateFileFor, type Scene } from './scene';

export interface Shown {
  page: LivePage;
  locale: string;
  content: PageContent;
  /** An error page stands in at another page's address, and has none of its own. */
  isStandIn?: boolean;
}

export async function renderPage(
  db: Database,
  scene: Scene,
  { page, locale, content, isStandIn }: Shown,
): Promise<string> {
  const { place, url } = scene;
  const { design } = place.catalog;
  const { pageTemplates } = design.cmsSite;
  const template = pageTemplates.find(({ id }) => id === content.template) ?? pageTemplates[0];
  const liveLocales = isStandIn ? [] : localesOf(place).filter((tag) => page.locales.includes(tag));
  // A fallback is the same text as at its own locale's address, which is therefore the canonical one.
  const canonicalPlace = liveLocales.includes(locale) ? { ...place, locale } : place;
  const view = {
    ...frameOf(scene),
    page: {
      ...content.fields,
      name: page.name,
      locale: languageOf(locale),
      isHome: page.id === place.site?.settings.homePageId,
      isFallback: locale !== place.locale && !isStandIn,
      canonicalUrl: isStandIn
        ? undefined
        : originOf(place.site, url) + pagePath(canonicalPlace, page),
    },
    languages: languagesOf(scene, liveLocales, (other) => pagePath(other, page)),
  };
  return design.render(templateFileFor(scene, template), view, {
    placeholders: await placeholdersOf(db, scene, content),
  });
}
