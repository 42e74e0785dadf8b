import { canonicalLocale } from '@waystation/translation';
import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { isUuid } from '../../platform/database/expressions';
import { fixedQuery } from '../../platform/database/fixedQuery';
import { sendAhead } from '../../platform/database/sendAhead';
import { pageNotFound, type DraftedPage } from './page';

const lock = fixedQuery((db, id: string) =>
  db.selectFrom('pages').select('id').where('id', '=', id).forNoKeyUpdate(),
);

const read = fixedQuery((db, id: string, locale: string | undefined) =>
  db
    .selectFrom('pages')
    .innerJoin('pageDrafts', 'pageId', 'id')
    .select(['name', 'type', 'sourceLocale'])
    .selectAll('pageDrafts')
    .where('id', '=', id)
    .where('deletedAt', 'is', null)
    .where(sql<boolean>`locale in (source_locale, ${locale})`),
);

/** As `lockPage`, for a save: it has only the source's draft and that of `locale`, in one round trip. */
export async function lockPageDraft(
  db: Database,
  id: string,
  locale?: string | null,
): Promise<DraftedPage> {
  if (!isUuid(id)) throw pageNotFound();
  // Read in a statement of its own, the drafts are those of whoever had the lock before.
  await sendAhead(db, lock(db, id));
  const { rows } = await db.executeQuery(read(db, id, canonicalLocale(locale ?? '')));
  if (!rows[0]) throw pageNotFound();
  const { pageId, name, type, sourceLocale } = rows[0];
  return {
    id: pageId,
    name,
    type,
    sourceLocale,
    drafts: new Map(rows.map((row) => [row.locale, row])),
  };
}
