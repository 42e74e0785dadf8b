import type { PageDocument, VariationDocument } from '@waystation/exchange';
import type { Context } from '../../platform/context';
import { groupBy } from '../../platform/groupBy';
import { filterAccessible } from '../identity/access/checkAccess';
import { localizedFields } from '../localization/entity';
import { loadLocales } from '../localization/locales';
import { withLinkIds, type Targets } from '../pages/import/pageImport';
import { loadPages, sourceDraftOf } from '../pages/page';
import { loadPageScopes } from '../pages/pageScope';
import { findPages } from '../pages/readPages';
import { loadRelations } from '../relations/relations';
import { openVariations, type OpenVariation } from '../variations/variation';
import { loadAssignments } from './assignments';
import { loadNames, namedBody, namedValues } from './namedContent';

function variationDocument(
  names: Targets,
  { page, locale, entity, scope }: OpenVariation,
): VariationDocument {
  const draft = page.drafts.get(locale);
  if (draft) return { locale, ...namedBody(names, scope, draft.content) };
  const segments = localizedFields(entity, locale).flatMap(
    ({ definition: { fieldName, isInline }, fieldValue }) =>
      fieldValue ? [[fieldName, isInline ? withLinkIds(fieldValue, names) : fieldValue]] : [],
  );
  const properties = namedValues(names, scope, page.values.get(locale)?.fields ?? {});
  return { locale, properties, segments: Object.fromEntries(segments) };
}

/** The drafts of those of the pages that the caller may see, by id. */
export async function loadPageDocuments(
  context: Context,
  ids: readonly string[],
): Promise<Map<string, PageDocument>> {
  const pages = await filterAccessible(context, 'pages.read', await loadPages(context.db, ids));
  const pageIds = pages.map(({ id }) => id);
  const locales = await loadLocales(context.db);
  const subjects = pageIds.flatMap((subjectId) =>
    locales.map(({ tag }) => ({ subjectId, locale: tag })),
  );
  const existing = (await openVariations(context, subjects, { lock: false })).filter(
    ({ exists }) => exists,
  );
  const names = await loadNames(context, [
    ...pages.map(({ drafts, values }) => JSON.stringify([...drafts.values(), ...values.values()])),
    ...existing.map(({ entity, locale }) =>
      JSON.stringify([...(entity.translations.get(locale) ?? [])]),
    ),
  ]);
  const scopeOf = await loadPageScopes(context);
  const variations = groupBy(existing, ({ subjectId }) => subjectId);
  const assignments = groupBy(await loadAssignments(context, pageIds), ({ pageId }) => pageId);
  const related = await loadRelations(context, pageIds);
  const relations = groupBy(related, ({ from }) => from.pageId);
  const others = await findPages(
    context,
    related.map(({ pageId }) => pageId),
  );

  const documents = pages.map((page): [string, PageDocument] => {
    const { id, name, type, sourceLocale } = page;
    const document = {
      ...{ id, name, type, sourceLocale },
      ...namedBody(names, scopeOf(type), sourceDraftOf(page).content),
      navigation: (assignments.get(id) ?? []).map(({ site, node, standard }) => ({
        site,
        node,
        standard,
      })),
      relations: (relations.get(id) ?? []).map(({ from, ...to }) => ({
        type: to.type,
        from: from.locale === sourceLocale ? undefined : from.locale,
        page: to.name,
        locale: to.locale === others.get(to.pageId)?.sourceLocale ? undefined : to.locale,
      })),
      variations: (variations.get(id) ?? []).map((variation) =>
        variationDocument(names, variation),
      ),
    };
    return [id, document];
  });
  return new Map(documents);
}
