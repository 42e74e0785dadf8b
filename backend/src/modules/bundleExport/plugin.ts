import { definePlugin } from '../../platform/plugin';
import { documentLines } from '../documents/documentLines';
import { pageLines } from '../pages/import/pageLines';
import { draftLines } from './draftLines';
import { exportBundle } from './exportBundle';

export const bundleExport = definePlugin({
  name: 'bundle-export',
  permissions: {
    'bundles.export': { title: 'Export all content, whatever the access rules say', roles: [] },
  },
  bundleKinds: [draftLines(documentLines), draftLines(pageLines)],
  routes: [
    {
      method: 'POST',
      path: '/api/v1/export',
      async handle(http, context) {
        http.body = await exportBundle(context);
        http.attachment('content.jsonl');
        http.type = 'application/jsonl; charset=utf-8';
      },
    },
  ],
  auditPhrases: { 'bundles.export': 'exported all content' },
});
