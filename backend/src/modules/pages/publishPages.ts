import { localeName } from '@waystation/translation';
import { WaystationError } from '../../platform/errors';
import { counted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { retireUnusedDocuments } from '../documents/publishDocuments';
import { openEntities } from '../localization/openEntities';
import { unpublish } from '../workflow/publishing';
import { composeVariation, type UnreadySegment } from './composeVariation';
import { lockPage, pageType, type Page } from './page';
import { loadPageScopes } from './pageScope';
import { publishablePages, publishSnapshots } from './publishSnapshots';
import { localeOf } from './writePages';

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
    const scopeOf = await loadPageScopes(context);
    const composition = await composeVariation(
      context.db,
      { page, locale, entity },
      scopeOf(page.type),
    );
    if (!composition) throw sourceNotLive(page, locale);
    const { content, unready } = composition;
    if (unready.length > 0 && !allowUnapproved) {
      const message = `${localeName(locale)} is not ready to publish: ${describeUnready(unready)}.`;
      throw new WaystationError('UNAPPROVED_SEGMENTS', message, { segments: unready });
    }
    await publishSnapshots(context, scopeOf, [{ page, locale, content }]);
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
    await retireUnusedDocuments(context, page.live.get(locale)?.mentions ?? []);
    await changes.announce(db, 'pages');
  },
});
