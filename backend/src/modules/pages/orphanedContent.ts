import { isDeepStrictEqual } from 'node:util';
import {
  blockKind,
  kindLabel,
  placeholderLabel,
  placeholderOf,
  shownBlocks,
  templatesFor,
  type CmsSite,
  type ContentType,
  type PageContent,
} from '@waystation/content';
import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { batches } from '../../platform/database/expressions';
import { groupBy } from '../../platform/groupBy';
import { counted } from '../../platform/messages';
import { loadContentTypes } from '../contentTypes/readTypes';
import type { DesignChange, Orphan, OrphanReport } from '../design/orphans';
import { allPageIds, loadPages, pageType, sourceDraftOf, type Page } from './page';

/** All of a design that decides whether stored content has a place. */
function placesOf({ pageTemplates, elementTemplates }: CmsSite): unknown[] {
  return [
    ...pageTemplates.map(({ id, contentType, placeholders }) => [id, contentType, placeholders]),
    ...elementTemplates.map(({ id, placeholders }) => [id, placeholders]),
  ];
}

function lossesIn(
  content: PageContent,
  fits: (cmsSite: CmsSite) => boolean,
  { live, next }: DesignChange,
): string[] {
  const template = live.pageTemplates.find(({ id }) => id === content.template);
  if (template && fits(live) && !fits(next))
    return [`It can no longer have the template “${template.description}”`];

  const isGone = (id: string): boolean =>
    !next.elementTemplates.some((element) => element.id === id);
  const kept = new Set(shownBlocks(content, next).map(({ block }) => block.id));
  const shown = shownBlocks(content, live);
  const hidden = groupBy(
    shown.filter(({ block }) => !kept.has(block.id)),
    ({ slot }) => placeholderOf(slot),
  );
  return [
    ...shown
      .filter(({ block }) => block.type === 'element' && isGone(block.template))
      .filter(({ block }) =>
        live.elementTemplates.some(({ id }) => `element:${id}` === blockKind(block)),
      )
      .map(({ block }) => `The element “${kindLabel(live, blockKind(block))}” is gone`),
    ...[...hidden].map(
      ([id, { length }]) =>
        `The placeholder “${placeholderLabel(live, id)}” is gone, with ${counted(length, 'block')}`,
    ),
  ];
}

function orphanOf(page: Page, types: readonly ContentType[], change: DesignChange): Orphan | [] {
  const found = [...page.drafts, ...page.live].flatMap(([locale, { content }]) => {
    const fits = (cmsSite: CmsSite): boolean =>
      templatesFor(cmsSite, types, page.type).some(({ id }) => id === content.template);
    return lossesIn(content, fits, change).map((loss) => ({ loss, language: localeName(locale) }));
  });
  const losses = [...groupBy(found, ({ loss }) => loss)].map(
    ([loss, places]) =>
      `${loss} (${[...new Set(places.map(({ language }) => language))].join(', ')}).`,
  );
  const { title } = sourceDraftOf(page);
  return losses.length > 0 ? { entityType: pageType.entityType, id: page.id, title, losses } : [];
}

/** Looks at drafts and at what is live. It reads every page, but only when the design loses a place. */
export async function findOrphanedPages(
  { db }: Context,
  change: DesignChange,
): Promise<OrphanReport> {
  const report: OrphanReport = { total: 0, items: [] };
  const places = placesOf(change.next);
  if (
    placesOf(change.live).every((place) => places.some((other) => isDeepStrictEqual(place, other)))
  )
    return report;

  const types = await loadContentTypes(db);
  for (const ids of batches(await allPageIds(db), 200)) {
    const pages = await loadPages(db, ids);
    const orphans = pages.flatMap((page) => orphanOf(page, types, change));
    report.total += orphans.length;
    report.items.push(...orphans.slice(0, change.limit - report.items.length));
  }
  return report;
}
