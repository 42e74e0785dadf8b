import { array, boolean, object, string } from 'yup';
import { defineBundleKind } from '../bundles/bundleKind';
import { atLine } from '../bundles/lineErrors';
import { localeTagSchema, unknownProperty } from '../bundles/lineSchemas';
import { loadNamedIds } from '../bundles/namedIds';
import { knownTag, loadLocales } from '../localization/locales';
import { findPages } from '../pages/readPages';
import type { Member } from './groups';
import { loadRelations, relatePages, unrelatePages } from './relations';
import { relationNameSchema, saveRelationType } from './relationTypes';

interface Link {
  type: string;
  from: Member;
  to: Member;
}

const keyOf = ({ type, from, to }: Link): string =>
  [type, from.pageId, from.locale, to.pageId, to.locale].join(' ');

export const relationTypeLines = defineBundleKind({
  kind: 'relation-type',
  schema: object({
    key: string()
      .defined()
      .matches(/^[\p{L}\p{M}\p{N}._-]{1,100}$/u, 'A key has letters, digits and hyphens.'),
    name: relationNameSchema.defined(),
    circle: boolean(),
  }),
  caseless: ['key'],
  identify: ({ key }) => key,
  async import(context, lines) {
    for (const line of lines)
      await atLine(line, () =>
        saveRelationType(context, { key: line.key, name: line.name, isCircle: line.circle }),
      );
  },
});

/** The `relations` of page lines, which replace those that the page has. */
export const relationLines = defineBundleKind({
  kind: 'page',
  schema: object({
    name: string().defined(),
    relations: array(
      object({
        type: string().defined(),
        page: string().defined(),
        locale: localeTagSchema,
        from: localeTagSchema,
      }).noUnknown(unknownProperty),
    ),
  }),
  runsLast: true,
  async import(context, allLines) {
    const lines = allLines.filter(({ relations }) => relations);
    if (lines.length === 0) return;
    const [names, locales] = [
      await loadNamedIds(context.db, 'page'),
      await loadLocales(context.db),
    ];
    const named = lines.flatMap(({ name, relations = [] }) => [
      name,
      ...relations.map(({ page }) => page),
    ]);
    const pages = await findPages(context, named.filter(names.has).map(names.idOf));
    function memberOf(name: string, tag?: string): Member {
      const pageId = names.idOf(name);
      return {
        pageId,
        locale: tag ? knownTag(locales, tag) : (pages.get(pageId)?.sourceLocale ?? ''),
      };
    }

    const wanted = [];
    for (const line of lines) {
      for (const { type, page, locale, from } of line.relations ?? [])
        wanted.push(
          await atLine(line, () => ({
            line,
            type,
            from: memberOf(line.name, from),
            to: memberOf(page, locale),
          })),
        );
    }
    const stored = (
      await loadRelations(
        context,
        lines.map(({ name }) => names.idOf(name)),
      )
    ).map((to) => ({ ...to, to }));
    const [wantedKeys, storedKeys] = [new Set(wanted.map(keyOf)), new Set(stored.map(keyOf))];
    const dropped = stored.filter((link) => !wantedKeys.has(keyOf(link)));
    // It is the page of the line that leaves a circle. It may then join again by what the line lists.
    for (const { type, from, to } of dropped)
      await unrelatePages(context, { type, from: to, to: from });
    for (const { line, ...link } of wanted) {
      if (dropped.length > 0 || !storedKeys.has(keyOf(link)))
        await atLine(line, () => relatePages(context, link));
    }
  },
});
