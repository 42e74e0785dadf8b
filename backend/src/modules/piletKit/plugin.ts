import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { WaystationError } from '../../platform/errors';
import type { Route } from '../../platform/http/routes';
import { definePlugin } from '../../platform/plugin';
import { productFiles } from '../../platform/productFiles';

/** npm sends no sign-in, and our own code is no secret. */
function routeTo(file: string): Route {
  return {
    method: 'GET',
    path: `/api/v1/kit/${file}`,
    isPublic: true,
    async handle(http) {
      http.type = path.extname(file);
      http.body = await readFile(path.join(productFiles.piletKit, file)).catch(() => {
        throw new WaystationError('UNAVAILABLE', 'The kit is not built. Run "npm run build".');
      });
    },
  };
}

/** Serves what a team needs to build a pilet for this very release. */
export const piletKit = definePlugin({
  name: 'pilet-kit',
  routes: ['index.json', 'shell.tgz', 'portal.tgz', 'ui.tgz'].map(routeTo),
});
