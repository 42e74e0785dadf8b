import { readBody } from '../../platform/http/requestBody';
import { requirePermission } from '../../platform/operations';
import { definePlugin } from '../../platform/plugin';
import { maxBundleBytes } from './bundleFormat';
import { importBundle } from './importBundle';

export const bundles = definePlugin({
  name: 'bundles',
  permissions: { 'bundles.import': { title: 'Import bundles', roles: ['editor'] } },
  routes: [
    {
      method: 'POST',
      path: '/api/v1/import',
      async handle(http, context) {
        // Before the body is read, since it may be large.
        requirePermission(context, 'bundles.import');
        http.body = await importBundle(context, {
          bundle: await readBody(http, maxBundleBytes),
          publishAll: http.query.publish === 'true',
          dryRun: http.query.dryRun === 'true',
        });
      },
    },
  ],
  auditPhrases: {
    'bundles.import': 'imported a bundle',
  },
});
