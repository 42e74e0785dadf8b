import path from 'node:path';
import { pathFinder } from '../modules/design/designFiles';
import { readDraftFiles } from '../modules/design/draftDesign';
import { WaystationError } from '../platform/errors';
import type { Http, Route } from '../platform/http/routes';
import { sendImmutable } from '../platform/http/sendImmutable';
import { requirePermission } from '../platform/operations';
import type { LiveAccess } from './liveAccess';
import { assetAt, assetsPrefix } from './render/compileDesign';

export const draftAssetsPath = `${assetsPrefix}draft`;

/** On the portal's origin, a design's SVG or HTML must not run script. */
function found(http: Http, file: Buffer | undefined): Buffer {
  if (!file) throw new WaystationError('NOT_FOUND', 'The design has no such file.');
  http.set('Content-Security-Policy', 'sandbox');
  http.type = path.posix.extname(http.path);
  return file;
}

/** A design's files on the portal's port, for previews and editors. */
export function assetRoutes(live: LiveAccess): Route[] {
  return [
    {
      method: 'GET',
      path: `${draftAssetsPath}/*file`,
      async handle(http, context) {
        const files = await readDraftFiles(context);
        const draft = { files, findPath: pathFinder(files), assetsPath: draftAssetsPath };
        http.body = found(http, assetAt(draft, http.path));
      },
    },
    {
      method: 'GET',
      path: `${assetsPrefix}*file`,
      // The live site shows these files to anyone.
      isPublic: true,
      async handle(http, context) {
        const { design } = await live.catalog(context);
        sendImmutable(http, http.path, found(http, assetAt(design, http.path)));
      },
    },
    {
      method: 'GET',
      path: '/api/v1/design/code-templates/:id/image',
      async handle(http, context) {
        requirePermission(context, 'design.read');
        const { cmsSite, files, findPath } = (await live.catalog(context)).design;
        const { image = '' } = cmsSite.codeTemplates.find(({ id }) => id === http.params.id) ?? {};
        http.body = found(http, files.get(findPath(image) ?? ''));
        http.type = path.posix.extname(image);
      },
    },
  ];
}
