import { mapDocuments, mapPageLinks } from '@waystation/content';
import type { Context } from '../../../platform/context';
import { isUuid } from '../../../platform/database/expressions';
import type { ImportRun } from '../../bundles/bundleKind';
import type { NamedIds } from '../../bundles/namedIds';
import type { Entity } from '../../localization/entity';
import type { Page } from '../page';
import type { PageScopes } from '../pageScope';
import type { PageLine, TranslationLine } from './pageLineSchema';

/** What content may point at. An export gives the names of ids in the same way. */
export type Targets = Record<'pages' | 'documents', NamedIds>;

/** What every step of importing pages has at hand. */
export interface PageImport extends Targets {
  context: Context;
  run: ImportRun;
  scopeOf: PageScopes;
}

/** A line with the locked page that it is about. */
export interface ImportedPage {
  line: PageLine;
  page: Page;
  isNew: boolean;
  /** As it was before the import, for a stored page whose line has translations. */
  entity?: Entity;
  publish: boolean;
  translations: (TranslationLine & { locale: string; publish: boolean })[];
}

/** A bundle names pages and documents. What is stored holds ids, which outlast a renaming. */
export function idFor(names: NamedIds, target: string): string {
  return isUuid(target) && !names.has(target) ? target : names.idOf(target);
}

export function withLinkIds(html: string, { pages, documents }: Targets): string {
  const href = (target: string): string => `document:${idFor(documents, target)}`;
  return mapDocuments(
    mapPageLinks(html, (target) => `page:${idFor(pages, target)}`),
    { href, image: (target) => ({ src: href(target) }) },
  );
}

/** For `atLines`. */
export function linesById(pages: readonly ImportedPage[]): Map<string, PageLine> {
  return new Map(pages.map(({ page, line }) => [page.id, line]));
}
