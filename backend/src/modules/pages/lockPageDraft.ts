import { canonicalLocale } from '@waystation/translation';
import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { isUuid } from '../../platform/database/expressions';
import { fixedQuery } from '../../platform/database/fixedQuery';
import { sendAhead } from '../../platform/database/sendAhead';
import { pageNotFound, type DraftedPage } from './page';
import { scopeGrounds, scopesFrom, type PageScope } from './pageScope';

const lock = fixedQuery((db, id: string) =>
  db.selectFrom('pages').select('id').where('id', '=', id).forNoKeyUpdate(),
);

const read = fixedQuery((db, id: string, locale: string | undefined) =>
  db
    .selectFrom('pages')
    .innerJoin('pageDrafts', 'pageId', 'id')
    .select(['name', 'type', 'sourceLocale', scopeGrounds])
    .selectAll('pageDrafts')
    .where('id', '=', id)
    .where('deletedAt', 'is', null)
    .where(sql<boolean>`locale in (source_locale, ${locale})`),
);

/** All that a save needs, in one round trip. The locked page has only its source's draft and that of `locale`. */
export async function lockPageDraft(
  context: Context,
  id: string,
  locale?: string | null,
): Promise<{ page: DraftedPage; scope: PageScope }> {
  const { db } = context;
  if (!isUuid(id)) throw pageNotFound();
  // Read in a statement of its own, the drafts are those of whoever had the lock before.
  await sendAhead(db, lock(db, id));
  const { rows } = await db.executeQuery(read(db, id, canonicalLocale(locale ?? '')));
  if (!rows[0]) throw pageNotFound();
  const { pageId, name, type, sourceLocale, grounds } = rows[0];
  const drafts = new Map(rows.map((row) => [row.locale, row]));
  return {
    page: { id: pageId, name, type, sourceLocale, drafts },
    scope: (await scopesFrom(context, grounds))(type),
  };
}
