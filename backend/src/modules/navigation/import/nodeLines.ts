import {
  externalIdSchema,
  externalUrlSchema,
  nodeLabelSchema,
  slugSchema,
} from '@waystation/content';
import { array, boolean, object, string, type InferType } from 'yup';
import { groupBy } from '../../../platform/groupBy';
import { requirePermission } from '../../../platform/operations';
import { defineBundleKind, type BundleLine } from '../../bundles/bundleKind';
import { recordOf, unknownProperty } from '../../bundles/lineSchemas';
import { loadNamedIds } from '../../bundles/namedIds';
import { loadLocales } from '../../localization/locales';
import { loadMenus } from '../menus';
import { lockSite } from '../site';
import { importNodes } from './importNodes';
import { loadSiteKeys } from './siteLines';

const texts = { label: nodeLabelSchema.optional(), slug: slugSchema.optional() };

const nodeLineSchema = object({
  site: string().defined(),
  key: string().defined().matches(/\S/, 'It cannot be empty.').max(200),
  parent: string().nullable(),
  menu: string(),
  ...texts,
  page: string().nullable(),
  document: string().nullable(),
  externalUrl: externalUrlSchema,
  hidden: boolean(),
  externalId: externalIdSchema,
  provider: string().nullable(),
  masterPage: string().nullable(),
  also: array(string().defined()),
  alsoDocuments: array(string().defined()),
  translations: recordOf(object({ ...texts, publish: boolean() }).noUnknown(unknownProperty)),
});

export type NodeLine = BundleLine<InferType<typeof nodeLineSchema>>;

export const nodeLines = defineBundleKind({
  kind: 'node',
  schema: nodeLineSchema,
  caseless: ['site', 'slug', 'menu'],
  identify: ({ site, key }) => `${site}/${key}`,
  async import(context, lines) {
    const { db } = context;
    requirePermission(context, 'navigation.edit');
    const [siteOf, pages, documents, locales] = [
      await loadSiteKeys(db),
      await loadNamedIds(db, 'page'),
      await loadNamedIds(db, 'document'),
      await loadLocales(db),
    ];
    for (const [siteId, own] of groupBy(lines, (line) => siteOf(line, line.site).id)) {
      const [site, menus] = [await lockSite(db, siteId), await loadMenus(db, siteId)];
      await importNodes({ context, site, menus, pages, documents, locales }, own);
    }
  },
});
