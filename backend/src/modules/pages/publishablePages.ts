import { referencesIn, type PageContent, type Problem } from '@waystation/content';
import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { batches, fromExcluded, isAnyOf, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { documentType } from '../documents/document';
import { retireUnusedDocuments } from '../documents/publishDocuments';
import { describeDocuments } from '../documents/readDocuments';
import { outdateSubmissions } from '../workflow/submissions';
import { idsOf, isOfSubjects, type Snapshot } from '../workflow/subject';
import type { Publishable } from '../workflow/workflowType';
import { pageType } from './page';
import { judgePages, type Candidate } from './pageProblems';
import { loadPageScopes } from './pageScope';

declare module '../../platform/plugin' {
  interface Plugin {
    /** Runs in the transaction that publishes them, also for one that was live just so already. */
    onPagesPublished?: (
      context: Context,
      snapshots: readonly Snapshot<PageContent>[],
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

async function storeLive(context: Context, snapshots: readonly PageSnapshot[]): Promise<void> {
  if (snapshots.length === 0) return;
  const { db, changes } = context;
  const replaced = await db
    .selectFrom('livePages')
    .select('mentions')
    .where(isOfSubjects('livePages', snapshots, 'pageId'))
    .execute();
  const rows = snapshots.map(({ subjectId, locale, content }) => ({
    pageId: subjectId,
    locale,
    content: jsonb(content),
  }));
  for (const batch of batches(rows)) {
    await db
      .insertInto('livePages')
      .values(batch)
      .onConflict((conflict) =>
        conflict
          .columns(['pageId', 'locale'])
          .doUpdateSet(fromExcluded(['content', 'publishedAt'])),
      )
      .execute();
  }
  await retireUnusedDocuments(
    context,
    replaced.flatMap(({ mentions }) => mentions),
  );
  // Other locales are built on the live source.
  await outdateSubmissions(context, pageType.entityType, idsOf(snapshots));
  await changes.announce(db, 'pages');
}

export const publishablePages: Publishable<PageContent> = {
  type: pageType.entityType,
  permission: 'pages.publish',
  async check(context, snapshots) {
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
    await storeLive(
      context,
      snapshots.filter(({ isChange }) => isChange),
    );
    for (const plugin of context.plugins) await plugin.onPagesPublished?.(context, snapshots);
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
