import type { PageContent } from '@waystation/content';
import type { Database } from '../../platform/database/connect';
import { batches, fromExcluded, isAnyOf, jsonb } from '../../platform/database/expressions';
import type { Subject } from '../workflow/subject';

/** How a variation departs from simply following the live source. */
export interface Marks {
  isDeleted: boolean;
  /** The published source that a linked one stays on until it is updated. */
  held: PageContent | null;
  /** By the id of a picture in the source, the id of the locale's copy. */
  pictures: Readonly<Record<string, string>>;
}

type Marking = Subject & Partial<Omit<Marks, 'held'> & { heldVersionId: number | null }>;

export function loadMarks(
  db: Database,
  pageIds: readonly string[],
): Promise<(Marks & { pageId: string; locale: string })[]> {
  return db
    .selectFrom('variationMarks as marks')
    .leftJoin('versions', 'versions.id', 'heldVersionId')
    .select(['pageId', 'marks.locale', 'isDeleted', 'pictures', 'content as held'])
    .where(isAnyOf('pageId', pageIds))
    .$narrowType<{ held: PageContent | null }>()
    .execute();
}

/** Sets the marks that `columns` name on variations of locked pages, and leaves their others. */
export async function storeMarks(
  db: Database,
  columns: readonly Exclude<keyof Marking, keyof Subject>[],
  markings: readonly Marking[],
): Promise<void> {
  const rows = markings.map(
    ({ subjectId, locale, isDeleted = false, heldVersionId, pictures = {} }) => ({
      ...{ pageId: subjectId, locale, isDeleted, heldVersionId },
      pictures: jsonb(pictures),
    }),
  );
  for (const batch of batches(rows)) {
    await db
      .insertInto('variationMarks')
      .values(batch)
      .onConflict((conflict) =>
        conflict.columns(['pageId', 'locale']).doUpdateSet(fromExcluded([...columns])),
      )
      .execute();
  }
}

/** Ids are unique, so a picture is found wherever it stands: in a block, a field or rich text. */
export function withPictures(content: PageContent, pictures: Marks['pictures'] = {}): PageContent {
  const ids = Object.keys(pictures);
  if (ids.length === 0) return content;
  const original = new RegExp(ids.join('|'), 'g');
  return JSON.parse(JSON.stringify(content).replace(original, (id) => pictures[id] ?? id));
}
