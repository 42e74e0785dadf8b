import querystring from 'node:querystring';
import {
  blockPart,
  embeddedImages,
  fieldPart,
  mapEmbeddedImages,
  partsOfKind,
} from '@waystation/content';
import type { Context } from '../../../platform/context';
import { invalidField } from '../../../platform/errors';
import { quoted } from '../../../platform/messages';
import { encodeName } from '../../../platform/nameEncoding';
import { splitName } from '../../documents/documentNames';
import { receiveFile } from '../../documents/files/receiveFile';
import { createDocument } from '../../documents/uploadDocuments';
import type { PageScope } from '../pageScope';
import type { PartEdits } from './applyEdits';

function bytesOf(dataUrl: string): Buffer {
  const comma = dataUrl.indexOf(',');
  const data = unescape(dataUrl.slice(comma + 1));
  return Buffer.from(data, /;base64$/i.test(dataUrl.slice(0, comma)) ? 'base64' : 'latin1');
}

/** Its name has part of its hash, so sending the same picture again makes no second document. */
function documentFor(context: Context, part: string, dataUrl: string): Promise<string> {
  const [, type = '', given] =
    /^data:image\/(\w*)[^,]*?(?:;name=([^;,]{1,300}))?(?:;base64)?,/i.exec(dataUrl) ?? [];
  const fileName = given ? querystring.unescape(given) : `Image.${type}`;
  return receiveFile(bytesOf(dataUrl), fileName, async (received) => {
    const { hash, extension, dimensions } = received.file;
    if (!dimensions)
      throw invalidField(part, `${quoted(fileName)}, in this text, is not a picture.`);
    const name = `${encodeName(context, `${splitName(fileName).stem.slice(0, 50)} ${hash.slice(0, 8)}`)}.${extension}`;
    const known = await context.db
      .selectFrom('documents')
      .select('id')
      .where('name', '=', name)
      .where('deletedAt', 'is', null)
      .executeTakeFirst();
    return known?.id ?? createDocument(context, { received, name });
  });
}

async function withDocuments(context: Context, part: string, html: string): Promise<string> {
  const sources = new Map<string, string>();
  for (const dataUrl of embeddedImages(html))
    sources.set(dataUrl, `document:${await documentFor(context, part, dataUrl)}`);
  return sources.size > 0 ? mapEmbeddedImages(html, (dataUrl) => sources.get(dataUrl)) : html;
}

/** Makes documents of the pictures that rich text carries inside it, which cleaning would drop. */
export async function storeEmbeddedImages(
  context: Context,
  { fields }: PageScope,
  given: PartEdits,
): Promise<PartEdits> {
  const edits = { ...given };
  for (const [id, block] of partsOfKind(given, 'block')) {
    if (block?.type === 'richText' && typeof block.html === 'string')
      edits[blockPart(id)] = {
        ...block,
        html: await withDocuments(context, blockPart(id), block.html),
      };
  }
  for (const part of fields
    .filter(({ type }) => type === 'richText')
    .map(({ key }) => fieldPart(key))) {
    const html = given[part];
    if (typeof html === 'string') edits[part] = await withDocuments(context, part, html);
  }
  return edits;
}
