import { buffer } from 'node:stream/consumers';
import { lookup } from 'mime-types';
import { renditionNamed, renditionSecret } from '../../modules/documents/images/renditionNames';
import { loadRendition } from '../../modules/documents/images/renditions';
import { findDocument } from '../../modules/documents/readDocuments';
import { documentsPath } from '../../modules/documents/routes';
import { readBlob } from '../../platform/blobs';
import type { Context } from '../../platform/context';
import { originOf } from '../addresses';
import { filePath, imagesPrefix } from '../liveDocuments';
import { assetAt } from '../render/compileDesign';
import type { Scene } from '../render/scene';

/** What an address in a rendered preview leads to. Nothing is ever fetched to find out. */
export interface Resource {
  /** Where a visitor would find it. */
  url: string;
  /** Only for what this installation holds. */
  file?: { type: string; read(): Promise<Buffer> };
}

const documentAddress = new RegExp(`^${documentsPath}/([^/]+)/(?:file|image)$`);

async function documentAt(
  context: Context,
  origin: string,
  id: string,
  name: string | null,
): Promise<Resource | undefined> {
  const { db } = context;
  const document = await findDocument(context, id);
  if (!document) return undefined;
  const { content } = document;
  const { secret } = await db.selectNoFrom(renditionSecret).executeTakeFirstOrThrow();
  const rendition = name && renditionNamed({ id, secret }, name);
  if (rendition) {
    const file = {
      type: `image/${rendition.type}`,
      read: () => loadRendition(db, content, rendition),
    };
    return { url: `${origin}${imagesPrefix}${id}/${name}`, file };
  }
  const { hash, size, mimeType } = content.file;
  const file = { type: mimeType, read: () => buffer(readBlob(db, hash, { start: 0, end: size })) };
  return { url: origin + filePath(document.name), file };
}

/** `from` is the absolute address of the page or the stylesheet that has `written` in it. */
export async function resourceAt(
  context: Context,
  { place, url }: Scene,
  written: string,
  from: string,
): Promise<Resource> {
  const origin = originOf(place.site, url);
  // A base URL may have a path of its own, which a leading slash would otherwise drop.
  const address = URL.parse(/^\/(?!\/)/.test(written) ? origin + written : written, from);
  if (!address?.href.startsWith(`${origin}/`)) return { url: address?.href ?? written };

  const [path = ''] = address.href.slice(origin.length).split(/[?#]/);
  const id = documentAddress.exec(path)?.[1];
  const document =
    id && (await documentAt(context, origin, id, address.searchParams.get('rendition')));
  if (document) return document;
  const asset = assetAt(place.catalog.design, path);
  return {
    url: address.href,
    file: asset && { type: lookup(path) || '', read: async () => asset },
  };
}
