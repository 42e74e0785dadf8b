import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { batches, fromExcluded, isAnyOf } from '../../platform/database/expressions';
import { queueJob } from '../../platform/jobs';
import { isDeletedIn, loadPages, type Page } from '../pages/page';
import { storeMarks } from '../pages/variationMarks';
import type { LiveChange } from '../workflow/publishing';
import { bySubject, idsOf, isOfSubjects, keyOf, type Subject } from '../workflow/subject';
import { loadPolicies, type Policy } from './policy';
import { isInSubtree } from './sitePages';
import { hasBegun, loadBegun } from './variation';

async function storeUpdates(
  db: Database,
  updates: readonly (Subject & Pick<Policy, 'dueAt'>)[],
): Promise<void> {
  const rows = updates.map(({ subjectId, locale, dueAt }) => ({
    pageId: subjectId,
    locale,
    dueAt,
  }));
  for (const batch of batches(rows)) {
    await db
      .insertInto('variationUpdates')
      .values(batch)
      .onConflict((conflict) =>
        conflict.columns(['pageId', 'locale']).doUpdateSet(fromExcluded(['dueAt'])),
      )
      .execute();
  }
  if (rows.some(({ dueAt }) => dueAt && dueAt <= new Date()))
    await queueJob(db, 'variations.start-updates');
}

export async function forgetUpdates(db: Database, subjects: readonly Subject[]): Promise<void> {
  await db
    .deleteFrom('variationUpdates')
    .where(isOfSubjects('variationUpdates', subjects, 'pageId'))
    .execute();
}

async function storeAsPolicySays(db: Database, subjects: readonly Subject[]): Promise<void> {
  const policies = await loadPolicies(db, idsOf(subjects));
  const updates = subjects.map((subject) => ({ ...subject, ...policies.of(subject) }));
  await storeUpdates(db, updates);
}

/** With the defaults, variations follow their source by themselves, and publishing has nothing to plan. */
async function isAllByDefault(db: Database): Promise<boolean> {
  const { rows } = await sql`select where exists (table variation_settings)
    or exists (table hierarchies) or exists (table variation_updates)`.execute(db);
  return rows.length === 0;
}

type Candidate = Policy & { page: Page; locale: string; hasBegun: boolean };

function needsUpdate({ page, locale, hasBegun, ...policy }: Candidate): boolean {
  if (isDeletedIn(page, locale)) return policy.recreatesDeleted;
  if (!hasBegun) return policy.isInHierarchy;
  if (policy.notifiesTranslators) return true;
  const isHeld = !policy.isAutomatic || Boolean(page.marks.get(locale)?.held);
  return !page.drafts.has(locale) && (isHeld || policy.copiesPictures);
}

/** Keeps linked variations on the source that was live until now. */
async function holdBack(db: Database, subjects: readonly Subject[]): Promise<void> {
  const former = await db
    .selectFrom('pages')
    .innerJoin('publications', (join) =>
      join.onRef('subjectId', '=', 'pages.id').onRef('locale', '=', 'sourceLocale'),
    )
    .innerJoin('versions as live', 'live.id', 'versionId')
    .innerJoin('versions as former', (join) =>
      join.on(sql<boolean>`(former.subject_id, former.locale, former.major, former.minor)
        = (live.subject_id, live.locale, live.major - 1, 0)`),
    )
    .select(['pages.id', 'former.id as versionId'])
    .where(isAnyOf('pages.id', idsOf(subjects)))
    .execute();
  const versionIds = new Map(former.map(({ id, versionId }) => [id, versionId]));
  const held = subjects.map((one) => ({ ...one, heldVersionId: versionIds.get(one.subjectId) }));
  await storeMarks(db, ['heldVersionId'], held);
}

/** Runs as pages go live. For each source among them, it notes which variations to update, and when. */
export async function planForSources(
  { db }: Context,
  published: readonly (Subject & { isChange: boolean })[],
): Promise<void> {
  const changedOf = bySubject(published.filter(({ isChange }) => isChange));
  if (await isAllByDefault(db)) return;
  const pages = (await loadPages(db, idsOf(published))).filter(({ id, sourceLocale }) =>
    changedOf({ subjectId: id, locale: sourceLocale }),
  );
  const ids = pages.map(({ id }) => id);
  const [policies, begun] = [await loadPolicies(db, ids), await loadBegun(db, ids)];
  const variations = pages.flatMap((page) =>
    [...new Set([...policies.localesOf(page.id), ...page.marks.keys()])]
      .filter((locale) => locale !== page.sourceLocale)
      .map((locale) => ({ page, subjectId: page.id, locale }))
      .map((one) => ({ ...one, ...policies.of(one), hasBegun: begun.has(keyOf(one)) })),
  );
  // One that goes live together with its source was built on it, and so is up to date.
  const publishedOf = bySubject(published);
  const along = variations.filter(publishedOf);
  await storeMarks(
    db,
    ['heldVersionId'],
    along.filter(({ page, locale }) => page.marks.has(locale)),
  );
  await forgetUpdates(db, along);

  const due = variations.filter((one) => !publishedOf(one) && needsUpdate(one));
  await storeUpdates(db, due);
  const waiting = due.filter((one) => one.hasBegun && !one.isAutomatic);
  await holdBack(
    db,
    waiting.filter(({ page, locale }) => !page.drafts.has(locale) && !page.marks.get(locale)?.held),
  );
}

/** Runs as anything goes live. A page that was published first joins a hierarchy with its navigation. */
export async function planForNavigations(
  { db }: Context,
  changes: readonly LiveChange[],
): Promise<void> {
  const siteIds = idsOf(changes.filter(({ type }) => type === 'navigation'));
  if (siteIds.length === 0) return;
  const hierarchies = await db
    .selectFrom('hierarchies')
    .innerJoin('sites', 'sites.id', 'siteId')
    .select(['siteId', 'nodeId', 'locale'])
    .where(isAnyOf('siteId', siteIds))
    .where(sql<boolean>`locale = any(sites.locales)`)
    .execute();
  for (const { locale, ...subtree } of hierarchies) {
    const missing = await db
      .selectFrom('pages')
      .innerJoin('locales', (join) => join.on('tag', '=', locale).on('isActive', '=', true))
      .select(['id as subjectId', 'tag as locale'])
      .where(isInSubtree('id', subtree))
      .where(
        sql<boolean>`exists (select from live_pages where page_id = id and locale = source_locale)`,
      )
      .where((row) => row.not(hasBegun('pages.id', 'tag')))
      .execute();
    await storeAsPolicySays(db, missing);
  }
}

/** For after a site's settings have changed. */
export async function rescheduleUpdates(db: Database, siteId: string): Promise<void> {
  const waiting = await db
    .selectFrom('variationUpdates')
    .select(['pageId as subjectId', 'locale'])
    .where(isInSubtree('pageId', { siteId }))
    .execute();
  await storeAsPolicySays(db, waiting);
}
