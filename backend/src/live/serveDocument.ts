import { canonicalSlug } from '@waystation/content';
import type { ParameterizedContext } from 'koa';
import { isProtected } from '../modules/documents/documentUses';
import { sendFile } from '../modules/documents/files/sendFile';
import { pictureStamp, renditionNamed } from '../modules/documents/images/renditionNames';
import { sendRendition } from '../modules/documents/images/renditions';
import { sql, type SqlBool } from 'kysely';
import type { Context } from '../platform/context';
import type { Database } from '../platform/database/connect';
import { isAnyOf, isUuid } from '../platform/database/expressions';
import { answerNoAccess } from './answerUrl';
import type { Catalog } from './catalog';
import {
  filePath,
  filesPrefix,
  imagesPrefix,
  loadLiveDocuments,
  type LiveDocument,
} from './liveDocuments';
import { decodePath, siteAt } from './resolveUrl';
import type { LiveSite } from './siteTree';

/** Also how long a shared cache may go on showing a picture that has been unpublished. */
const renditionSeconds = 24 * 60 * 60;

export function mayBeDocument(path: string): boolean {
  return path.startsWith(imagesPrefix) || path.toLowerCase().startsWith(filesPrefix);
}

/** A file is `/files/<name>`, and a rendition `/_/images/<id>/<rendition>`. */
function readAddress(
  path: string,
): { key: 'id' | 'name'; value: string; rest: string } | undefined {
  const segments = decodePath(path) ?? [];
  if (path.startsWith(imagesPrefix)) {
    const [, , id = '', ...rest] = segments;
    return isUuid(id) ? { key: 'id', value: id, rest: rest.join('/') } : undefined;
  }
  const [, name, ...rest] = segments.filter(Boolean);
  return name && rest.length === 0
    ? { key: 'name', value: canonicalSlug(name), rest: segments.join('/') }
    : undefined;
}

/** A name that no live document has may be one that a live document used to have. */
async function findDocument(
  db: Database,
  site: LiveSite | undefined,
  { key, value }: { key: 'id' | 'name'; value: string },
): Promise<LiveDocument | undefined> {
  const [present] = await loadLiveDocuments(db, site, isAnyOf(key, [value]));
  if (present || key === 'id') return present;
  const hadName = sql<SqlBool>`id = (select document_id from former_document_names where name = ${value})`;
  return (await loadLiveDocuments(db, site, hadName))[0];
}

/** Says whether it has answered. Where there is no such document, a page may have the address. */
export async function serveDocument(
  http: ParameterizedContext,
  context: Context,
  catalog: Catalog,
  url: URL,
): Promise<boolean> {
  const { db } = context;
  const address = readAddress(url.pathname);
  if (!address) return false;
  const site = siteAt(catalog, url);
  const document = await findDocument(db, site, address);
  if (!document) return false;
  const { id, name, content } = document;
  const rendition = content.file.dimensions && renditionNamed(document, address.rest);
  if (address.key === 'id' && !rendition) return false;

  http.set('Cache-Control', 'no-cache');
  if (await isProtected(context, id)) {
    http.status = 403;
    http.type = 'html';
    http.body = await answerNoAccess(db, catalog, url);
  } else if (rendition) {
    await sendRendition(http, db, content, rendition);
    if (url.searchParams.get('v') === pictureStamp(content))
      http.set('Cache-Control', `public, max-age=${renditionSeconds}`);
  } else if (`/${address.rest}` === filesPrefix + name) {
    sendFile(http, db, { name, file: content.file, asDownload: url.searchParams.has('download') });
  } else {
    http.status = 301;
    http.set('Location', filePath(name) + url.search);
  }
  return true;
}
