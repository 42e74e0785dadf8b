import { nodeLabelSchema, slugSchema } from '@waystation/content';
import { array, boolean, object, string, type InferType } from 'yup';
import { groupBy } from '../../../platform/groupBy';
import { requirePermission } from '../../../platform/operations';
import { defineBundleKind, type BundleLine } from '../../bundles/bundleKind';
import { recordOf, unknownProperty } from '../../bundles/lineSchemas';
import { loadNamedIds } from '../../bundles/namedIds';
import { loadLocales } from '../../localization/locales';
import { lockSite } from '../site';
import { importNodes } from './importNodes';
import { loadSiteKeys } from './siteLines';

const texts = { label: nodeLabelSchema.optional(), slug: slugSchema.optional() };

const nodeLineSchema = object({
  site: string().defined(),
  key: string().defined().matches(/\S/, 'It cannot be empty.').max(200),
  parent: string().nullable(),
  ...texts,
  page: string().nullable(),
  masterPage: string().nullable(),
  also: array(string().defined()),
  translations: recordOf(object({ ...texts, publish: boolean() }).noUnknown(unknownProperty)),
});

export type NodeLine = BundleLine<InferType<typeof nodeLineSchema>>;

export const nodeLines = defineBundleKind({
  kind: 'node',
  schema: nodeLineSchema,
  caseless: ['site', 'slug'],
  identify: ({ site, key }) => `${site}/${key}`,
  async import(context, lines) {
    const { db } = context;
    requirePermission(context, 'navigation.edit');
    const [siteOf, names, locales] = [
      await loadSiteKeys(db),
      await loadNamedIds(db, 'page'),
      await loadLocales(db),
    ];
    for (const [siteId, own] of groupBy(lines, (line) => siteOf(line, line.site).id)) {
      await importNodes({ context, names, locales, site: await lockSite(db, siteId) }, own);
    }
  },
});
