import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { WaystationError } from '../../platform/errors';
import type { Http } from '../../platform/http/routes';
import { sendImmutable } from '../../platform/http/sendImmutable';
import { requirePermission } from '../../platform/operations';
import { definePlugin, type Plugin } from '../../platform/plugin';
import { productVersion } from '../../platform/productFiles';
import { readFolder } from '../../platform/readFolder';
import { readPilet, rootScript, type Pilet } from './readPilet';

const feedPath = '/api/v1/pilet';

async function readBuiltInPilets(folder: string, leftOut: readonly string[]): Promise<Pilet[]> {
  const names = existsSync(folder) ? await readdir(folder) : [];
  const built = names
    .filter((name) => !leftOut.includes(name) && existsSync(path.join(folder, name, rootScript)))
    .sort();
  return Promise.all(
    built.map(async (name) =>
      readPilet(
        `@waystation/${name}-pilet`,
        productVersion,
        await readFolder(path.join(folder, name)),
      ),
    ),
  );
}

function feedItem(
  http: Http,
  { files: _files, fingerprint, dependencies, ...pilet }: Pilet,
): object {
  const folder = `${feedPath}/${fingerprint}/`;
  const absolute = (file: string): string => new URL(file, new URL(folder, http.href)).href;
  return {
    ...pilet,
    link: folder + rootScript,
    dependencies: Object.fromEntries(
      Object.entries(dependencies).map(([name, file]) => [name, absolute(file)]),
    ),
  };
}

/** The Piral feed. It lists every pilet that was built into `folder` and is not left out. */
export function createFeed(folder: string, leftOut: readonly string[] = []): Plugin {
  let pilets: Pilet[] = [];

  return definePlugin({
    name: 'feed',
    async prepare() {
      pilets = await readBuiltInPilets(folder, leftOut);
    },
    routes: [
      {
        method: 'GET',
        path: feedPath,
        handle(http, context) {
          requirePermission(context, 'portal.use');
          http.body = { items: pilets.map((pilet) => feedItem(http, pilet)) };
        },
      },
      {
        method: 'GET',
        path: `${feedPath}/:fingerprint/*file`,
        // A lazy chunk must still load after a sign-in has expired, and our own code is no secret.
        isPublic: true,
        handle(http) {
          const { fingerprint, file = '' } = http.params;
          const content = pilets
            .find((pilet) => pilet.fingerprint === fingerprint)
            ?.files.get(file);
          if (!content)
            throw new WaystationError('NOT_FOUND', 'No pilet has this file. Reload the portal.');
          sendImmutable(http, file, content);
        },
      },
    ],
  });
}
