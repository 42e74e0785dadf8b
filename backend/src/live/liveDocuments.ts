import type { DocumentContent, DocumentTranslations } from '@waystation/content';
import { sql, type Expression, type SqlBool } from 'kysely';
import { renditionSecret } from '../modules/documents/images/renditionNames';
import type { Database } from '../platform/database/connect';
import type { LiveSite } from './siteTree';

export const filesPrefix = '/files/';
export const imagesPrefix = '/_/images/';

export interface LiveDocument {
  id: string;
  name: string;
  sourceLocale: string;
  content: DocumentContent;
  translations: DocumentTranslations;
  /** Signs its renditions. */
  secret: string;
}

export function filePath(name: string): string {
  return filesPrefix + encodeURIComponent(name);
}

/** A type that is limited to some sites limits those that inherit from it too. */
function typeAllows(site: LiveSite | undefined): Expression<SqlBool> {
  return sql<SqlBool>`type not in (
    with recursive barred as (
      select key from content_types
      where sites <> '{}' and ${site?.settings.key ?? ''} <> all(sites)
      union select child.key from content_types as child join barred on child.parent = barred.key
    ) table barred)`;
}

/** The published documents that meet a condition, and that the site may show. */
export function loadLiveDocuments(
  db: Database,
  site: LiveSite | undefined,
  condition: Expression<SqlBool>,
): Promise<LiveDocument[]> {
  return db
    .selectFrom('documents')
    .innerJoin('liveDocuments', 'documentId', 'id')
    .select(['id', 'name', 'sourceLocale', 'content', 'translations', renditionSecret])
    .where('deletedAt', 'is', null)
    .where(condition)
    .where(typeAllows(site))
    .execute();
}
