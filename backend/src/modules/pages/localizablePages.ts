import { segmentsOf, withSegments, type PageContent, type PageModel } from '@waystation/content';
import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { idList } from '../../platform/database/expressions';
import type { LocalizableReader } from '../localization/localizable';
import type { DetachedSource, Source } from '../localization/sources';
import { requireNotCheckedOut } from '../workflow/exclusiveEditing';
import { outdateSubmissions } from '../workflow/submissions';
import { idsOf } from '../workflow/subject';
import { documentsOfPage } from './documentUses';
import { applyContent } from './edits/applyEdits';
import { refusingBadContent } from './edits/refusingBadContent';
import { saveLinkedVersions } from './linkedVersions';
import { loadDraftedPages, lockPage, pageType, sourceDraftOf, type DraftedPage } from './page';
import { loadPageScopes } from './pageScope';
import { segmentFields } from './segmentFields';
import { storeDrafts } from './storeDrafts';

function fieldsAndTexts(
  content: PageContent,
  model: PageModel,
): Pick<DetachedSource, 'fields' | 'texts'> {
  const fields = segmentFields(segmentsOf(content, model));
  return {
    fields: fields.map(({ definition }) => definition),
    texts: Object.fromEntries(fields.map(({ address, value }) => [address, value])),
  };
}

type LiveState = Pick<Source, 'stamp' | 'liveLocales'>;

/** A detached variation is outdated by a newly published source, not by work on its draft. */
async function loadLiveStates(
  db: Database,
  ids: readonly string[],
): Promise<Map<string, LiveState>> {
  const { rows } = await sql<LiveState & { id: string }>`
    select page_id as id,
      coalesce((select content_hash from live_pages where (page_id, locale) = (draft.page_id, draft.locale)), content_hash) as stamp,
      array(select locale from live_pages where page_id = draft.page_id order by locale) as live_locales
    from page_drafts as draft where is_source and page_id = any(${idList(ids)}::uuid[])`.execute(
    db,
  );
  return new Map(rows.map(({ id, ...state }) => [id, state]));
}

function sourceOf(page: DraftedPage, model: PageModel): Source {
  const draft = sourceDraftOf(page);
  return {
    entityId: page.id,
    title: draft.title,
    sourceLocale: page.sourceLocale,
    ...fieldsAndTexts(draft.content, model),
    detached: [...page.drafts.values()]
      .filter((other) => other !== draft)
      .map(({ locale, content, updatedBy }) => ({
        locale,
        updatedBy,
        ...fieldsAndTexts(content, model),
      })),
  };
}

export const localizablePages: LocalizableReader = {
  entityType: pageType.entityType,
  title: 'Page',
  watch: [
    { table: 'pages', idColumn: 'id', columns: ['deletedAt'] },
    { table: 'pageDrafts', idColumn: 'pageId', columns: ['locale', 'contentHash'] },
    { table: 'livePages', idColumn: 'pageId', columns: ['locale', 'contentHash'] },
  ],
  async read(db, ids) {
    const scopeOf = await loadPageScopes({ db });
    const pages = await loadDraftedPages(db, ids);
    const states = await loadLiveStates(db, ids);
    return pages.map((page) => ({ ...sourceOf(page, scopeOf(page.type)), ...states.get(page.id) }));
  },
  related: documentsOfPage,
  async writeDetached(context, { entityId, locale, texts }) {
    const page = await lockPage(context.db, entityId);
    const before = page.drafts.get(locale)?.content;
    if (!before) return;
    const scope = (await loadPageScopes(context))(page.type);
    const after = refusingBadContent('fields', () => withSegments(before, texts, scope));
    await storeDrafts(context, [{ page, locale, content: applyContent(scope, before, after) }]);
  },
  async onLocalized(context, changes) {
    const subjects = changes.map(({ entity, locale }) => ({ subjectId: entity.entityId, locale }));
    await requireNotCheckedOut(context, subjects);
    await saveLinkedVersions(
      context,
      changes.filter(({ isRewritten }) => isRewritten),
    );
    await outdateSubmissions(context, pageType.entityType, idsOf(subjects));
  },
};

/** A type's fields decide what its pages have to translate, and no trigger watches those. */
export async function rereadPagesOfTypes(
  { db }: Context,
  typeKeys: readonly string[],
): Promise<void> {
  await sql`
    with noted as (
      insert into localization_outbox (entity_type, entity_id)
      select ${pageType.entityType}, id::text from pages where type = any(${typeKeys}) and deleted_at is null
      returning id
    )
    select wake_job('localization.apply-outbox') where exists (table noted)`.execute(db);
}
