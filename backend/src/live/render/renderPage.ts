import {
  referencesIn,
  templatesFor,
  type PageContent,
  type PageTemplate,
  type Reference,
} from '@waystation/content';
import type { DataItem } from '../../modules/design/dataSources';
import type { PageScope } from '../../modules/pages/pageScope';
import type { Database } from '../../platform/database/connect';
import { fallbackChain, localesOf, originOf, canonicalPath } from '../addresses';
import { elementsOf, loadItems, type ItemList } from '../elements/elementData';
import { loadFrozenItems } from '../elements/frozenElements';
import type { LivePage } from '../livePages';
import { frameOf } from './frame';
import { languageOf, languagesOf } from './languages';
import { renderPlaceholders } from './renderBlocks';
import { factsOf, renderFields, type ShownField } from './renderFields';
import { templateFileFor, type Scene } from './scene';
import { loadTargets, type Targets } from './targets';

export interface Shown {
  page: LivePage;
  locale: string;
  content: PageContent;
  /** An error page stands in at another page's address, and has none of its own. */
  isStandIn?: boolean;
}

/** A preview shows what publishing would freeze, as does an element that has only since become Static. */
async function loadElementItems(
  db: Database,
  { place, isPreview }: Scene,
  scope: PageScope,
  { page, locale, content }: Shown,
): Promise<Map<string, ItemList>> {
  const elements = elementsOf(content, scope.cmsSite).filter(
    ({ behaviour }) => behaviour !== 'structural',
  );
  const where = { pageId: page.id, siteId: place.site?.settings.id };
  const hasFrozen = !isPreview && elements.some(({ behaviour }) => behaviour === 'static');
  const frozen = hasFrozen ? await loadFrozenItems(db, { ...where, locale }) : undefined;

  const items = new Map<string, ItemList>();
  const request = {
    db,
    ...where,
    locales: fallbackChain(place),
    mayRead: place.catalog.gate.admitsPage,
  };
  for (const element of elements) {
    const kept = element.behaviour === 'static' ? frozen?.get(element.block.id) : undefined;
    items.set(
      element.block.id,
      kept ?? { items: await loadItems(scope.dataSources, element, request) },
    );
  }
  return items;
}

function referencesOf({ pageId, imageId }: DataItem): Pick<Reference, 'to' | 'id' | 'part'>[] {
  return [
    ...(pageId ? [{ to: 'page' as const, id: pageId, part: '' }] : []),
    ...(imageId ? [{ to: 'image' as const, id: imageId, part: '' }] : []),
  ];
}

/** Other sites fetch it, so its address is absolute. */
function socialImageOf(
  { place, url }: Scene,
  { documents }: Targets,
  id: unknown,
): object | undefined {
  const format = {
    id: 'social',
    fileTypes: ['jpeg' as const, 'png' as const],
    width: { max: 1200 },
    height: {},
  };
  const image = typeof id === 'string' ? documents.image(id, format) : undefined;
  if (!image) return undefined;
  const { width, height, alt } = image;
  return { url: new URL(image.src, originOf(place.site, url)).href, width, height, alt };
}

/** What templates get as `page`, but for its fields. docs/designs.md lists it. */
function pageView(
  scene: Scene,
  { page, locale, content, isStandIn }: Shown,
  liveLocales: string[],
): object {
  const { place, url } = scene;
  const { title, description, metaDescription, noindex } = content.fields;
  // A fallback is the same text as at its own locale's address, which is therefore the canonical one.
  const canonicalPlace = liveLocales.includes(locale) ? { ...place, locale } : place;
  return {
    title,
    description,
    metaDescription: metaDescription ?? description,
    noindex: noindex === true,
    name: page.name,
    type: page.type,
    locale: languageOf(locale),
    isHome: page.id === place.site?.settings.homePageId,
    isFallback: locale !== place.locale && !isStandIn,
    canonicalUrl: isStandIn
      ? undefined
      : originOf(place.site, url) + canonicalPath(canonicalPlace, page),
  };
}

function eachField<Value>(
  fields: Map<string, ShownField>,
  pick: (field: ShownField) => Value,
): Record<string, Value> {
  return Object.fromEntries([...fields].map(([key, field]) => [key, pick(field)]));
}

interface ComposedPage {
  template: PageTemplate;
  view: { page: object; languages: object[] };
  /** HTML, by the placeholder's id and by the field's key. */
  placeholders: Record<string, string>;
  fields: Record<string, string>;
}

/** All that a page's template is given. */
export async function composePage(db: Database, scene: Scene, given: Shown): Promise<ComposedPage> {
  const { place } = scene;
  const { design, scopeOf } = place.catalog;
  const { page, locale } = given;
  // A preview may bring a design of its own.
  const scope = { ...scopeOf(page.type), cmsSite: design.cmsSite };
  const { pageTemplates } = scope.cmsSite;
  // A page whose template is gone is still served, in the nearest that there is.
  const template =
    pageTemplates.find(({ id }) => id === given.content.template) ??
    templatesFor(scope.cmsSite, scope.lineage, page.type)[0] ??
    pageTemplates[0];
  const content = { ...given.content, template: template.id };
  const shown = { ...given, content };

  const items = await loadElementItems(db, scene, scope, shown);
  const references = [
    ...referencesIn(content, scope),
    ...[...items.values()].flatMap((list) => list.items.flatMap(referencesOf)),
  ];
  const targets = await loadTargets(db, scene, locale, references);
  const strings = design.stringsFor(locale);
  const shownFields = renderFields(scope, content.fields, { locale, targets, strings });
  const liveLocales = shown.isStandIn
    ? []
    : localesOf(place).filter((tag) => page.locales.includes(tag));

  const view = {
    ...frameOf(scene),
    page: {
      ...pageView(scene, shown, liveLocales),
      fields: eachField(shownFields, ({ data }) => data),
      facts: factsOf(scope, shownFields, strings),
      socialImage: socialImageOf(scene, targets, content.fields.socialImage),
    },
    languages: languagesOf(scene, liveLocales, (other) => canonicalPath(other, page)),
  };
  const fields = eachField(shownFields, ({ html }) => html);
  const placeholders = renderPlaceholders({ scene, scope, targets, view, fields, items }, content);
  return { template, view, placeholders, fields };
}

export async function renderPage(db: Database, scene: Scene, shown: Shown): Promise<string> {
  const { template, view, ...parts } = await composePage(db, scene, shown);
  return scene.place.catalog.design.render(templateFileFor(scene, template), view, parts);
}
