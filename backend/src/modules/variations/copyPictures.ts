import { referencesIn } from '@waystation/content';
import { sql } from 'kysely';
import { systemActor, type Context } from '../../platform/context';
import { fromExcluded, isAnyOf } from '../../platform/database/expressions';
import { copyForLocale } from '../documents/copyForLocale';
import { loadDocuments, type StoredDocument } from '../documents/document';
import { sourceDraftOf } from '../pages/page';
import { storeMarks } from '../pages/variationMarks';
import type { OpenVariation } from './variation';

function documentIdsOf({ page, scope }: OpenVariation): string[] {
  const { content } = page.live.get(page.sourceLocale) ?? sourceDraftOf(page);
  return referencesIn(content, scope).flatMap(({ to, id }) => (to === 'page' ? [] : id));
}

/** A picture with readers or a node of its own stays shared, since a copy would escape their protection. */
async function lockPictures(
  { db }: Context,
  ids: readonly string[],
): Promise<Map<string, StoredDocument>> {
  const { rows } = await sql<{ id: string }>`
    select id from unnest(${ids}::uuid[]) as wanted (id)
    where not exists (select from reader_limits where item_id = wanted.id)
      and not exists (select from live_document_assignments where document_id = wanted.id)
      and not exists (select from nodes where document_id = wanted.id or further_document_ids @> array[wanted.id])`.execute(
    db,
  );
  const documents = await loadDocuments(
    db,
    rows.map(({ id }) => id),
    { lock: true },
  );
  const pictures = documents.filter(({ content }) => content.file.dimensions);
  return new Map(pictures.map((picture) => [picture.id, picture]));
}

/** By `<original id> <locale>`, the copies that have not been deleted. */
async function loadCopies({ db }: Context, ids: readonly string[]): Promise<Map<string, string>> {
  const rows = await db
    .selectFrom('pictureCopies')
    .innerJoin('documents', 'documents.id', 'copyId')
    .select(['originalId', 'locale', 'copyId'])
    .where(isAnyOf('originalId', ids))
    .where('deletedAt', 'is', null)
    .execute();
  return new Map(rows.map(({ originalId, locale, copyId }) => [`${originalId} ${locale}`, copyId]));
}

async function addCopy(
  context: Context,
  original: StoredDocument,
  locale: string,
): Promise<string> {
  // The site asks for the copy, so whoever sets the update off needs no right to documents.
  const copyId = await copyForLocale(
    { ...context, actor: systemActor(context.actor.name) },
    original,
    locale,
  );
  await context.db
    .insertInto('pictureCopies')
    .values({ originalId: original.id, locale, copyId })
    .onConflict((conflict) =>
      conflict.columns(['originalId', 'locale']).doUpdateSet(fromExcluded(['copyId'])),
    )
    .execute();
  return copyId;
}

/**
 * Gives linked variations their locale's copy of each picture in the source, which all pages share.
 * One that no longer wants copies keeps those that it has, as someone may have changed them.
 */
export async function copyPictures(
  context: Context,
  all: readonly OpenVariation[],
  wantsCopies: (variation: OpenVariation) => boolean,
): Promise<void> {
  const picturesOf = ({ page, locale }: OpenVariation): Readonly<Record<string, string>> =>
    page.marks.get(locale)?.pictures ?? {};
  const variations = all.filter(
    (one) => !one.isDetached && (wantsCopies(one) || Object.keys(picturesOf(one)).length > 0),
  );
  if (variations.length === 0) return;
  const ids = [...new Set(variations.flatMap(documentIdsOf))];
  const originals = await lockPictures(context, ids);
  const copies = await loadCopies(context, ids);

  const markings = [];
  for (const variation of variations) {
    const { page, subjectId, locale } = variation;
    const pictures: Record<string, string> = {};
    for (const id of documentIdsOf(variation)) {
      const [key, original] = [`${id} ${locale}`, wantsCopies(variation) && originals.get(id)];
      if (original && !copies.has(key)) copies.set(key, await addCopy(context, original, locale));
      const copyId = copies.get(key);
      if (copyId && (original || id in picturesOf(variation))) pictures[id] = copyId;
    }
    page.marks.set(locale, { isDeleted: false, held: null, pictures });
    markings.push({ subjectId, locale, pictures });
  }
  await storeMarks(context.db, ['pictures'], markings);
}
