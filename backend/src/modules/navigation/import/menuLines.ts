import { menuKeySchema, menuNameSchema } from '@waystation/content';
import { object, string } from 'yup';
import { defineBundleKind } from '../../bundles/bundleKind';
import { atLine } from '../../bundles/lineErrors';
import { createMenu, loadMenus, renameMenu } from '../menus';
import { loadSiteKeys } from './siteLines';

export const menuLines = defineBundleKind({
  kind: 'menu',
  schema: object({ site: string().defined(), key: menuKeySchema, name: menuNameSchema }),
  caseless: ['site', 'key'],
  identify: ({ site, key }) => `${site}/${key}`,
  async import(context, lines) {
    const siteOf = await loadSiteKeys(context.db);
    for (const line of lines) {
      const { key, name } = line;
      const siteId = siteOf(line, line.site).id;
      const stored = (await loadMenus(context.db, siteId)).find((menu) => menu.key === key);
      if (stored?.name === name) continue;
      await atLine(line, () => (stored ? renameMenu : createMenu)(context, { siteId, key, name }));
    }
  },
});
