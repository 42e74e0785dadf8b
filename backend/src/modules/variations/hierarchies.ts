import { localeName } from '@waystation/translation';
import { array, object } from 'yup';
import { audit } from '../../platform/audit';
import { isUuid } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import type { BulkRun } from '../bulkRuns/bulkRuns';
import { requireAccess } from '../identity/access/checkAccess';
import { knownTag, loadLocales } from '../localization/locales';
import { idsOf } from '../workflow/subject';
import { loadPolicies } from './policy';
import { requireSubtree, selectVariations } from './readSiteVariations';
import { defineVariationTask, startRuns } from './runs';
import type { Subtree } from './sitePages';

export const createTask = defineVariationTask(
  'variations.create',
  async ({ db }, _subjects, opened) => {
    const policies = await loadPolicies(db, idsOf(opened));
    return opened.filter(
      (one) => !one.exists && (!one.isDeleted || policies.of(one).recreatesDeleted),
    );
  },
);

/**
 * Has a worker give each page of a subtree a linked variation in the locales, where it has none. Pages
 * that come later get theirs when variations are updated.
 */
export const createHierarchies = defineOperation({
  permission: 'navigation.edit',
  schema: object({ locales: array().min(1, 'Choose at least one locale.') }),
  async run(context, input: Subtree & { locales: readonly string[] }): Promise<BulkRun[]> {
    const { db } = context;
    const subtree = await requireSubtree(context, input);
    const { site, siteId, nodeId } = subtree;
    const known = await loadLocales(db);
    const locales = [...new Set(input.locales.map((tag) => knownTag(known, tag, 'locales')))];
    const foreign = locales.find((tag) => !subtree.locales.includes(tag));
    if (foreign) {
      const message = `${localeName(foreign)} is no active locale of ${site.name}. Add it in the site's settings first.`;
      throw invalidField('locales', message);
    }
    const id = nodeId ?? siteId;
    await requireAccess(context, 'navigation.edit', [{ id }]);
    await requireAccess(
      context,
      'pages.edit',
      locales.map((locale) => ({ id, locale })),
    );

    await db
      .insertInto('hierarchies')
      .values(locales.map((locale) => ({ siteId, nodeId, locale })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    await audit(context, {
      action: 'navigation.create-hierarchies',
      subjectId: id,
      details: { locales },
    });
    const variations = await selectVariations(context, { ...subtree, locales })
      .select(['pageId as subjectId', 'locale'])
      .orderBy('locale')
      .orderBy('name')
      .execute();
    return startRuns(context, createTask, ['Creating', 'Created'], variations);
  },
});

/** New pages no longer get a variation through it. Those that exist stay, and are still updated. */
export const endHierarchy = defineOperation({
  permission: 'navigation.edit',
  async run(context, id: string) {
    const ended =
      isUuid(id) &&
      (await context.db
        .deleteFrom('hierarchies')
        .where('id', '=', id)
        .returningAll()
        .executeTakeFirst());
    if (!ended) throw new WaystationError('NOT_FOUND', 'This hierarchy has been ended already.');
    const { locale, nodeId, siteId } = ended;
    const subjectId = nodeId ?? siteId;
    await requireAccess(context, 'navigation.edit', [{ id: subjectId }]);
    await requireAccess(context, 'pages.edit', [{ id: subjectId, locale }]);
    await audit(context, { action: 'navigation.end-hierarchy', subjectId, details: { locale } });
  },
});
