import type { PageContent } from '@waystation/content';
import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { batches, fromExcluded, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { counted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { loadLiveDesign } from '../design/liveDesign';
import { knownTag, loadLocales } from '../localization/locales';
import { openEntities } from '../localization/openEntities';
import { publish, unpublish, type Publishable } from '../workflow/publishing';
import { composeVariation, type UnreadySegment } from './composeVariation';
import { lockPage, pageType, type Page } from './page';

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

const reasons: Record<UnreadySegment['reason'], string> = {
  UNTRANSLATED: 'not translated',
  REVIEW_PENDING: 'waiting for review',
  REJECTED: 'rejected',
  FROM_DRAFT: 'translated from a source draft that is not published',
};

export function describeUnready(segments: readonly UnreadySegment[]): string {
  const named = segments.slice(0, 5).map(({ title, reason }) => `${title} (${reasons[reason]})`);
  const rest = segments.length - named.length;
  return named.join(', ') + (rest > 0 ? `, and ${counted(rest, 'more segment')}` : '');
}

export function sourceNotLive({ sourceLocale }: Page, locale: string): WaystationError {
  const message = `Publish the page in ${localeName(sourceLocale)} first. ${localeName(locale)} is built on the published source.`;
  return new WaystationError('SOURCE_NOT_LIVE', message);
}

interface PublishInput {
  id: string;
  /** The default is the page's source locale. */
  locale?: string | null;
  /** The draft's revision that the publisher saw. */
  baseRevision?: number | null;
  allowUnapproved?: boolean | null;
}

async function localeOf({ db }: Context, page: Page, locale?: string | null): Promise<string> {
  return locale == null ? page.sourceLocale : knownTag(await loadLocales(db), locale);
}

/** Publishes one variation. No other locale changes with it. */
export const publishPage = defineOperation({
  permission: publishablePages.permission,
  async run(context, { id, baseRevision, allowUnapproved, ...input }: PublishInput) {
    const page = await lockPage(context.db, id);
    const locale = await localeOf(context, page, input.locale);
    const draft = page.drafts.get(locale);
    if (draft && baseRevision != null && baseRevision !== draft.revision) {
      throw new WaystationError(
        'CONFLICT',
        `${draft.updatedBy} has changed this draft since you saw it. Read it again, then publish.`,
      );
    }
    const entity = (await openEntities(context, pageType, [page.id])).get(page.id);
    const { cmsSite } = await loadLiveDesign(context.db);
    const composition = await composeVariation(context.db, { page, locale, entity }, cmsSite);
    if (!composition) throw sourceNotLive(page, locale);
    const { content, unready } = composition;
    if (unready.length > 0 && !allowUnapproved) {
      const message = `${localeName(locale)} is not ready to publish: ${describeUnready(unready)}.`;
      throw new WaystationError('UNAPPROVED_SEGMENTS', message, { segments: unready });
    }
    await publish(context, publishablePages, [{ subjectId: page.id, locale, content }]);
  },
});

export const unpublishPage = defineOperation({
  permission: publishablePages.permission,
  async run(context, input: Pick<PublishInput, 'id' | 'locale'>) {
    const { db, changes } = context;
    const page = await lockPage(db, input.id);
    const locale = await localeOf(context, page, input.locale);
    await unpublish(context, publishablePages, [{ subjectId: page.id, locale }]);
    await db
      .deleteFrom('livePages')
      .where('pageId', '=', page.id)
      .where('locale', '=', locale)
      .execute();
    await changes.announce(db, 'pages');
  },
});
