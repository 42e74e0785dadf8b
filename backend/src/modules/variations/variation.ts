import { localeName } from '@waystation/translation';
import { sql, type RawBuilder } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import { filterAccessible, requireAccess } from '../identity/access/checkAccess';
import type { Entity } from '../localization/entity';
import { knownTag, loadLocales } from '../localization/locales';
import { openEntities } from '../localization/openEntities';
import {
  isDeletedIn,
  loadPages,
  pageNotFound,
  pageType,
  variationDeleted,
  type Page,
} from '../pages/page';
import { loadPageScopes, type PageScope } from '../pages/pageScope';
import { requireNotCheckedOut } from '../workflow/exclusiveEditing';
import { idsOf, itemOf, keyOf, type Subject } from '../workflow/subject';

/** A variation as a caller names it. */
export interface VariationKey {
  pageId: string;
  locale: string;
}

/** A page in a locale other than its source's, with all that is needed to work on it. */
export interface OpenVariation extends Subject {
  page: Page;
  entity: Entity;
  scope: PageScope;
  /** False until it is created, or someone writes in it. A deleted one does not exist. */
  exists: boolean;
  isDeleted: boolean;
  isDetached: boolean;
}

/** Creating a variation gives it its first version, and so does anything that is written in it. */
export function hasBegun(pageId: string, locale: string): RawBuilder<boolean> {
  return sql`exists (
    select from versions where subject_id = ${sql.ref(pageId)} and versions.locale = ${sql.ref(locale)})`;
}

/** The keys of those variations of the pages that have begun, deleted ones included. */
export async function loadBegun(db: Database, pageIds: readonly string[]): Promise<Set<string>> {
  const rows = await db
    .selectFrom('versions')
    .select(['subjectId', 'locale'])
    .distinct()
    .where(isAnyOf('subjectId', pageIds))
    .execute();
  return new Set(rows.map(keyOf));
}

/** Leaves out pages that are gone or that the caller may not see, and a page's source locale. */
export async function openVariations(
  context: Context,
  subjects: readonly Subject[],
  { lock = true } = {},
): Promise<OpenVariation[]> {
  const loaded = await loadPages(context.db, idsOf(subjects), { lock });
  const visible = await filterAccessible(context, 'pages.read', loaded);
  const pages = new Map(visible.map((page) => [page.id, page]));
  const entities = await openEntities(context, pageType, [...pages.keys()], { lock });
  const begun = await loadBegun(context.db, [...pages.keys()]);
  const scopeOf = await loadPageScopes(context);
  return subjects.flatMap(({ subjectId, locale }) => {
    const [page, entity] = [pages.get(subjectId), entities.get(subjectId)];
    if (!page || !entity || locale === page.sourceLocale) return [];
    const isDeleted = isDeletedIn(page, locale);
    return {
      ...{ subjectId, locale, page, entity, isDeleted },
      scope: scopeOf(page.type),
      exists: begun.has(keyOf({ subjectId, locale })) && !isDeleted,
      isDetached: page.drafts.has(locale),
    };
  });
}

/** All of them, or an error that says what is wrong with the first that cannot be opened. */
export async function requireVariations(
  context: Context,
  keys: readonly VariationKey[],
  options?: { lock?: boolean },
): Promise<OpenVariation[]> {
  const locales = await loadLocales(context.db);
  const subjects = keys.map(({ pageId, locale }) => ({
    subjectId: pageId.toLowerCase(),
    locale: knownTag(locales, locale),
  }));
  const variations = await openVariations(context, subjects, options);
  const opened = new Set(variations.map(keyOf));
  const missing = subjects.find((subject) => !opened.has(keyOf(subject)));
  if (!missing) return variations;
  const pages = await loadPages(context.db, [missing.subjectId]);
  const [page] = await filterAccessible(context, 'pages.read', pages);
  if (!page) throw pageNotFound();
  throw invalidField(
    'locale',
    `${localeName(missing.locale)} is the source of "${page.name}", and no variation.`,
  );
}

/** One variation that the caller is about to change. */
export async function lockForEditing(context: Context, key: VariationKey): Promise<OpenVariation> {
  const [variation] = (await requireVariations(context, [key])) as [OpenVariation];
  await requireAccess(context, 'pages.edit', [itemOf(variation)]);
  await requireNotCheckedOut(context, [variation]);
  if (variation.isDeleted) throw variationDeleted(variation.page, variation.locale);
  return variation;
}

export function auditVariations(
  context: Context,
  verb: 'create' | 'update' | 'detach' | 'link' | 'delete',
  subjects: readonly Subject[],
): Promise<void> {
  const action = `pages.${verb}-variation`;
  return audit(
    context,
    subjects.map(({ subjectId, locale }) => ({ action, subjectId, details: { locale } })),
  );
}
