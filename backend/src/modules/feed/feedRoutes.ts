import { LRUCache } from 'lru-cache';
import { loadFiles } from '../../platform/blobs';
import { contentHash } from '../../platform/contentHash';
import type { Database } from '../../platform/database/connect';
import { WaystationError } from '../../platform/errors';
import { readBody } from '../../platform/http/requestBody';
import type { Http, Route } from '../../platform/http/routes';
import { sendImmutable } from '../../platform/http/sendImmutable';
import { requirePermission } from '../../platform/operations';
import { maxPackageBytes } from './packages/unpackTarball';
import { publishPilet } from './publishPilet';
import { readFeed, type ServedPilet } from './readFeed';

const feedPath = '/api/v1/pilet';

function feedItem(http: Http, served: ServedPilet): object {
  const { name, version, config, fingerprint } = served;
  const { rootScript, dependencies, ...entry } = served.entry;
  const urlOf = (file: string): string => {
    const path = file.split('/').map(encodeURIComponent).join('/');
    return new URL(`${feedPath}/${fingerprint}/${path}`, http.href).href;
  };
  return {
    name,
    version,
    ...entry,
    link: urlOf(rootScript),
    dependencies: Object.fromEntries(
      Object.entries(dependencies).map(([id, file]) => [id, urlOf(file)]),
    ),
    config,
  };
}

/** `shell` names the shell's build, by which an open portal notices an upgrade. */
export function listRoute(shell: () => string): Route {
  return {
    method: 'GET',
    path: feedPath,
    async handle(http, context) {
      const pilets = await readFeed(context, { isSafeMode: 'safe-mode' in http.query });
      const feed = { items: pilets.map((pilet) => feedItem(http, pilet)), shell: shell() };
      http.body = feed;
      http.set('Cache-Control', 'private, no-cache');
      http.etag = contentHash(JSON.stringify(feed));
      if (http.fresh) http.status = 304;
    },
  };
}

async function readUpload(http: Http): Promise<{ tarball: Buffer; tag?: string }> {
  const body = await readBody(http, maxPackageBytes);
  const form = await new Response(new Uint8Array(body), {
    headers: { 'Content-Type': http.get('Content-Type') },
  })
    .formData()
    .catch(() => undefined);
  const file = form?.get('file');
  if (!file || typeof file === 'string') {
    const message =
      'Send the tarball as the entry "file" of a multipart form, as "pilet publish" does.';
    throw new WaystationError('INVALID_INPUT', message);
  }
  return { tarball: Buffer.from(await file.arrayBuffer()), tag: form?.get('tag')?.toString() };
}

export const publishRoute: Route = {
  method: 'POST',
  path: feedPath,
  async handle(http, context) {
    requirePermission(context, 'pilets.publish');
    http.body = await publishPilet(context, await readUpload(http));
  },
};

/** By their hash, so an entry is never stale. */
const contents = new LRUCache<string, Buffer>({
  maxSize: 32 * 1024 * 1024,
  sizeCalculation: ({ length }) => length + 1,
});

async function findFile(
  db: Database,
  fingerprint: string,
  file: string,
): Promise<Buffer | undefined> {
  if (!/^[0-9a-f]+$/.test(fingerprint) || file.includes('\0')) return undefined;
  const found = await db
    .selectFrom('piletVersions')
    .select((eb) =>
      eb.fn<string | null>('jsonb_extract_path_text', ['files', eb.val(file)]).as('hash'),
    )
    .where('fingerprint', '=', fingerprint)
    .executeTakeFirst();
  const hash = found?.hash;
  if (!hash) return undefined;
  const content = contents.get(hash) ?? (await loadFiles(db, { hash })).get('hash');
  contents.set(hash, content);
  return content;
}

export const fileRoute: Route = {
  method: 'GET',
  path: `${feedPath}/:fingerprint/*file`,
  // A lazy chunk must still load after a sign-in has expired. Only the list tells the fingerprint.
  isPublic: true,
  async handle(http, { db }) {
    const { fingerprint = '', file = '' } = http.params;
    const content = await findFile(db, fingerprint, file);
    if (!content)
      throw new WaystationError('NOT_FOUND', 'No pilet has this file. Reload the portal.');
    sendImmutable(http, file, content);
    // A page or a picture that is opened by itself runs nothing. A worker would inherit the policy.
    if (!http.response.is('js')) http.set('Content-Security-Policy', 'sandbox');
  },
};
