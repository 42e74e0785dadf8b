import { array, object, string } from 'yup';
import { readJson } from '../../platform/http/requestBody';
import type { Http } from '../../platform/http/routes';
import { requirePermission } from '../../platform/operations';
import { definePlugin } from '../../platform/plugin';
import { assignmentLines } from './assignments';
import { exportPageXml, pageXmlFormat } from './pageXml';

const path = '/api/v1/pages.xml';
const idsSchema = object({ ids: array(string().defined()).required() });

function send(http: Http, xml: string): void {
  http.attachment('pages.xml');
  http.body = xml;
}

/** Whole pages as XML. They come back through the import of bundles. */
export const pageXml = definePlugin({
  name: 'page-xml',
  bundleKinds: [assignmentLines],
  bundleFormats: [pageXmlFormat],
  routes: [
    {
      method: 'GET',
      path,
      async handle(http, context) {
        const ids = [http.query.ids ?? []].flat().flatMap((list) => list.split(','));
        send(http, await exportPageXml(context, ids.map((id) => id.trim()).filter(Boolean)));
      },
    },
    {
      // For more ids than an address can hold.
      method: 'POST',
      path,
      async handle(http, context) {
        requirePermission(context, 'pages.read');
        const { ids } = await readJson<{ ids: string[] }>(http, 1024 * 1024, idsSchema);
        send(http, await exportPageXml(context, ids));
      },
    },
  ],
});
