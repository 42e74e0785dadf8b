import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { contentHash } from '../../platform/contentHash';
import { definePlugin, type Plugin } from '../../platform/plugin';
import { productFiles } from '../../platform/productFiles';
import { fileRoute, listRoute, publishRoute } from './feedRoutes';
import { addPiletSchema } from './graphql';
import { installBuiltInPilets, readBuiltInPilets } from './installBuiltInPilets';
import { migrations } from './migrations';

const roles = ['plugin-publisher'] as const;
const needs = ['pilets.read'];

/** The Piral feed. It starts with every pilet that was built into `folder` and is not left out. */
export function createFeed(folder: string, leftOut: readonly string[] = []): Plugin {
  let shell = '';

  return definePlugin({
    name: 'feed',
    migrations,
    permissions: {
      'pilets.read': { title: 'See plugins and their failures', roles },
      'pilets.publish': { title: 'Publish pilets', roles, needs },
      'pilets.release': { title: 'Release, roll back, disable and configure pilets', roles, needs },
      'pilets.manage': {
        title: 'Pin pilets, choose who loads them, and change the built-in ones',
        roles: [],
        needs: ['pilets.release'],
      },
    },
    topics: { feed: 'portal.use' },
    itemKinds: [{ kind: 'pilet', select: 'select id, name, false from pilets' }],
    auditPhrases: {
      'pilets.publish': 'published the pilet',
      'pilets.stage': 'staged a version of the pilet',
      'pilets.upgrade': 'upgraded the pilet',
      'pilets.release': 'released the pilet',
      'pilets.roll-back': 'rolled back the pilet',
      'pilets.disable': 'disabled the pilet',
      'pilets.enable': 'enabled the pilet',
      'pilets.pin': 'pinned the pilet',
      'pilets.unpin': 'unpinned the pilet',
      'pilets.set-roles': 'chose who may load the pilet',
      'pilets.configure': 'configured the pilet',
    },
    async prepare(context) {
      // The page names the shell's files by their content. A worker may have none.
      const page = await readFile(path.join(productFiles.shell, 'index.html')).catch(() => '');
      shell = contentHash(page).slice(0, 16);
      await installBuiltInPilets(context, await readBuiltInPilets(folder, leftOut));
    },
    routes: [listRoute(() => shell), publishRoute, fileRoute],
    graphql: addPiletSchema,
  });
}
