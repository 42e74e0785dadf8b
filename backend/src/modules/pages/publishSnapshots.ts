import type { PageContent, Problem } from '@waystation/content';
import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { batches, fromExcluded, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { publishUsedDocuments, retireUnusedDocuments } from '../documents/publishDocuments';
import { publish, type Publishable } from '../workflow/publishing';
import type { Snapshot } from '../workflow/versions';
import { pageType } from './page';
import { judgePages, type Candidate } from './pageProblems';
import type { PageScopes } from './pageScope';

declare module '../../platform/plugin' {
  interface Plugin {
    /** Runs in the transaction that publishes them, also for one that was live just so already. */
    onPagesPublished?: (
      context: Context,
      snapshots: readonly Snapshot<PageContent>[],
    ) => Promise<void>;
  }
}

export const publishablePages: Publishable<PageContent> = {
  type: pageType.entityType,
  permission: 'pages.publish',
  async goLive({ db, changes }, snapshots) {
    for (const batch of batches(snapshots)) {
      await db
        .insertInto('livePages')
        .values(
          batch.map(({ subjectId, locale, content }) => ({
            pageId: subjectId,
            locale,
            content: jsonb(content),
          })),
        )
        .onConflict((conflict) =>
          conflict
            .columns(['pageId', 'locale'])
            .doUpdateSet(fromExcluded(['content', 'publishedAt'])),
        )
        .execute();
    }
    await changes.announce(db, 'pages');
  },
};

function brokenRules(
  { page, locale }: Candidate & { locale: string },
  problems: Problem[],
): WaystationError {
  const list = problems.map(({ label, message }) => `${label}: ${message}`).join(' ');
  const message = `"${page.name}" cannot be published in ${localeName(locale)}. ${list}`;
  return new WaystationError('BROKEN_RULES', message, { problems, entityId: page.id });
}

/** The one way in which locked pages go live: within the rules, and with the documents they show. */
export async function publishSnapshots(
  context: Context,
  scopeOf: PageScopes,
  candidates: readonly (Candidate & { locale: string })[],
): Promise<void> {
  if (candidates.length === 0) return;
  const verdicts = await judgePages(context, scopeOf, candidates);
  for (const [index, candidate] of candidates.entries()) {
    const { problems = [] } = verdicts[index] ?? {};
    if (problems.length > 0) throw brokenRules(candidate, problems);
  }
  const snapshots = candidates.map(({ page, locale, content }) => ({
    subjectId: page.id,
    locale,
    content,
  }));
  await publish(context, publishablePages, snapshots);
  const documentIds = new Set(
    verdicts.flatMap(({ draftDocuments }) => draftDocuments.map(({ id }) => id)),
  );
  if (documentIds.size > 0) await publishUsedDocuments(context, [...documentIds]);
  const shownBefore = candidates.flatMap(
    ({ page, locale }) => page.live.get(locale)?.mentions ?? [],
  );
  await retireUnusedDocuments(context, shownBefore);
  for (const plugin of context.plugins) await plugin.onPagesPublished?.(context, snapshots);
}
