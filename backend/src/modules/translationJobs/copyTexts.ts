// What is translated with a copy: the page's own segments, and the texts of the nodes that lead to it.
import { slugFrom } from '@waystation/content';
import type { Context } from '../../platform/context';
import { groupBy } from '../../platform/groupBy';
import { filterAccessible } from '../identity/access/checkAccess';
import type { EntityLocalization } from '../localization/entity';
import { applyLocalizations, type Localization } from '../localization/localize';
import { openEntities } from '../localization/openEntities';
import { nodeType } from '../navigation/draftTree';
import { pageType } from '../pages/page';
import { loadAssignments } from '../pageXml/assignments';
import type { VariationKey } from '../variations/variation';

type NodeLocalization = EntityLocalization & { copy: VariationKey };

async function nodesOf(
  context: Context,
  copies: readonly VariationKey[],
  lock: boolean,
): Promise<NodeLocalization[]> {
  const assigned = await loadAssignments(context, [...new Set(copies.map(({ pageId }) => pageId))]);
  const standard = assigned.filter((one) => one.standard);
  const entities = await openEntities(
    context,
    nodeType,
    standard.map(({ id }) => id),
    { lock },
  );
  const byPage = groupBy(standard, ({ pageId }) => pageId);
  const nodes = copies.flatMap((copy) =>
    (byPage.get(copy.pageId) ?? []).flatMap(({ id }) => {
      const entity = entities.get(id);
      return entity && entity.sourceLocale !== copy.locale
        ? { id, entity, copy, locale: copy.locale }
        : [];
    }),
  );
  return filterAccessible(context, 'localization.translate', nodes);
}

/** As a selection of localizations. */
export async function localizationIdsOf(
  context: Context,
  copies: readonly VariationKey[],
): Promise<string[]> {
  const entities = await openEntities(context, pageType, [
    ...new Set(copies.map(({ pageId }) => pageId)),
  ]);
  const pages = copies.flatMap(({ pageId, locale }) => {
    const entity = entities.get(pageId);
    return entity ? { entity, locale } : [];
  });
  return [...pages, ...(await nodesOf(context, copies, false))].map(
    ({ entity, locale }) => `${entity.sourceId}/${locale}`,
  );
}

/** Like any translation, a slug goes live once it is approved and the navigation is published. */
export async function writeSlugs(
  context: Context,
  names: ReadonlyMap<VariationKey, string | undefined>,
  origin: 'MACHINE' | null,
): Promise<void> {
  const localizations = (await nodesOf(context, [...names.keys()], true)).flatMap(
    ({ entity, locale, copy }): Localization | [] => {
      const fieldValue = slugFrom(names.get(copy) ?? '');
      if (!fieldValue || entity.translations.get(locale)?.get('slug')?.value) return [];
      return { entity, locale, edits: [{ fieldName: 'slug', fieldValue, origin }] };
    },
  );
  await applyLocalizations(context, localizations);
}
