import { referencesIn, type PageContent, type Problem } from '@waystation/content';
import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { insertRows } from '../../platform/database/insertRows';
import { WaystationError } from '../../platform/errors';
import { documentType } from '../documents/document';
import { retireUnusedDocuments } from '../documents/publishDocuments';
import { describeDocuments } from '../documents/readDocuments';
import { outdateSubmissions } from '../workflow/submissions';
import { idsOf, isOfSubjects, type Snapshot } from '../workflow/subject';
import type { Publishable, Published } from '../workflow/workflowType';
import { pageType, variationDeleted } from './page';
import { judgePages, type Candidate } from './pageProblems';
import { loadPageScopes } from './pageScope';

declare module '../../platform/plugin' {
  interface Plugin {
    /** Runs in the transaction that publishes them, also for one that was live just so already. */
    onPagesPublished?: (
      context: Context,
      snapshots: readonly Published<PageContent>[],
    ) => Promise<void>;
  }
}

type PageSnapshot = Snapshot<PageContent>;

async function withPages(
  db: Database,
  snapshots: readonly PageSnapshot[],
): Promise<(PageSnapshot & Candidate)[]> {
  const rows = await db
    .selectFrom('pages')
    .select(['id', 'name', 'type'])
    .where(isAnyOf('id', idsOf(snapshots)))
    .execute();
  const pages = new Map(rows.map((page) => [page.id, page]));
  return snapshots.flatMap((snapshot) => {
    const page = pages.get(snapshot.subjectId);
    return page ? { ...snapshot, page } : [];
  });
}

function brokenRules(
  { page, locale }: PageSnapshot & Candidate,
  problems: Problem[],
): WaystationError {
  const list = problems.map(({ label, message }) => `${label}: ${message}`).join(' ');
  const message = `"${page.name}" cannot be published in ${localeName(locale)}. ${list}`;
  return new WaystationError('BROKEN_RULES', message, { problems, entityId: page.id });
}

/** A stored version is not composed, so a rollback would otherwise bring a deleted variation back. */
async function refuseDeleted(db: Database, snapshots: readonly PageSnapshot[]): Promise<void> {
  const deleted = await db
    .selectFrom('variationMarks')
    .innerJoin('pages', 'pages.id', 'pageId')
    .select(['name', 'locale'])
    .where(isOfSubjects('variationMarks', snapshots, 'pageId'))
    .where('isDeleted', '=', true)
    .executeTakeFirst();
  if (deleted) throw variationDeleted(deleted, deleted.locale);
}

async function storeLive(context: Context, snapshots: readonly PageSnapshot[]): Promise<void> {
  if (snapshots.length === 0) return;
  const { db, changes } = context;
  const replaced = await db
    .selectFrom('livePages')
    .select('mentions')
    .where(isOfSubjects('livePages', snapshots, 'pageId'))
    .execute();
  const publishedAt = new Date();
  const rows = snapshots.map(({ subjectId, locale, content }) => ({
    pageId: subjectId,
    locale,
    content,
    publishedAt,
  }));
  await insertRows(db, 'livePages', rows, { replacing: ['pageId', 'locale'] });
  await retireUnusedDocuments(
    context,
    replaced.flatMap(({ mentions }) => mentions),
  );
  await changes.announce(db, 'pages');
}

export const publishablePages: Publishable<PageContent> = {
  type: pageType.entityType,
  permission: 'pages.publish',
  async check(context, snapshots) {
    await refuseDeleted(context.db, snapshots);
    const candidates = await withPages(context.db, snapshots);
    const verdicts = await judgePages(context, await loadPageScopes(context), candidates);
    for (const [index, candidate] of candidates.entries()) {
      const { problems = [] } = verdicts[index] ?? {};
      if (problems.length > 0) throw brokenRules(candidate, problems);
    }
  },
  /** Documents that are live stay as they are, since their drafts may be unfinished work. */
  async companionsOf(context, snapshots) {
    const scopeOf = await loadPageScopes(context);
    const uses = (await withPages(context.db, snapshots)).flatMap((snapshot) => {
      const references = referencesIn(snapshot.content, scopeOf(snapshot.page.type));
      const ids = references.filter(({ to }) => to !== 'page').map(({ id }) => id);
      return [...new Set(ids)].map((subjectId) => ({ subjectId, of: snapshot }));
    });
    const documents = await describeDocuments(context.db, idsOf(uses));
    return uses
      .filter(({ subjectId }) => documents.get(subjectId)?.isLive === false)
      .map((use) => ({ ...use, type: documentType.entityType, locale: '' }));
  },
  async goLive(context, snapshots) {
    const changed = snapshots.filter(({ isChange }) => isChange);
    await storeLive(context, changed);
    for (const plugin of context.plugins) await plugin.onPagesPublished?.(context, snapshots);
    // Other locales are built on the live source, unless a plugin has just held them back.
    await outdateSubmissions(context, pageType.entityType, idsOf(changed));
  },
  async goOffline(context, subjects) {
    const removed = await context.db
      .deleteFrom('livePages')
      .where(isOfSubjects('livePages', subjects, 'pageId'))
      .returning('mentions')
      .execute();
    await retireUnusedDocuments(
      context,
      removed.flatMap(({ mentions }) => mentions),
    );
    await context.changes.announce(context.db, 'pages');
  },
};
