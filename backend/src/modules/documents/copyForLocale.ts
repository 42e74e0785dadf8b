import { randomUUID } from 'node:crypto';
import type { Context } from '../../platform/context';
import { copyAccess } from '../identity/access/newItems';
import type { StoredDocument } from './document';
import { encodeStem, freeName, splitName } from './documentNames';
import { insertDocument } from './saveDocument';
import { addFileVersion } from './uploadDocuments';

/**
 * Makes a draft with a document's file and its texts in `locale`, and returns its id. Of a live
 * document it takes what is live, since the copy goes live with whatever shows it.
 */
export async function copyForLocale(
  context: Context,
  original: StoredDocument,
  locale: string,
): Promise<string> {
  const { db } = context;
  const live = await db
    .selectFrom('liveDocuments')
    .select(['content', 'translations'])
    .where('documentId', '=', original.id)
    .executeTakeFirst();
  const { type, title, alt, focalPoint, fields, file } = {
    ...(live ?? original).content,
    ...live?.translations[locale],
  };
  const id = randomUUID();
  const stem = encodeStem(context, `${splitName(original.name).stem} ${locale}`);
  const name = await freeName(db, stem, file.extension);
  await insertDocument(context, { id, name, type, title, alt, focalPoint, fields, file }, locale);
  await addFileVersion(context, id, { file, uploadedAs: original.name });
  await copyAccess(context, original.id, id);
  return id;
}
