import { mapPageLinks, type CmsSite } from '@waystation/content';
import type { Context } from '../../../platform/context';
import { isUuid } from '../../../platform/database/expressions';
import type { ImportRun } from '../../bundles/bundleKind';
import type { Page } from '../page';
import type { PageNames } from '../pageNames';
import type { PageLine, TranslationLine } from './pageLineSchema';

/** What every step of importing pages has at hand. */
export interface PageImport {
  context: Context;
  run: ImportRun;
  cmsSite: CmsSite;
  names: PageNames;
}

/** A line with the locked page that it is about. */
export interface ImportedPage {
  line: PageLine;
  page: Page;
  isNew: boolean;
  publish: boolean;
  translations: (TranslationLine & { locale: string; publish: boolean })[];
}

/** A bundle links to pages by name. Stored links hold ids, which outlast a renaming. */
export function withLinkIds(html: string, names: PageNames): string {
  return mapPageLinks(
    html,
    (target) => `page:${isUuid(target) && !names.has(target) ? target : names.idOf(target)}`,
  );
}
