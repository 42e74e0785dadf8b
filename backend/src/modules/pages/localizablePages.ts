import {
  pageDescriptionSchema,
  pageTitleSchema,
  segmentsOf,
  type PageContent,
} from '@waystation/content';
import { object } from 'yup';
import { validate } from '../../platform/validation';
import { loadLiveDesign } from '../design/liveDesign';
import type { LocalizableReader } from '../localization/localizable';
import type { DetachedSource, Source } from '../localization/sources';
import { loadPages, lockPage, pageType, sourceDraftOf, type Page } from './page';
import { withTranslations } from './pageText';
import { segmentFields } from './segmentFields';
import { storeDrafts } from './storeDrafts';

function fieldsAndTexts(content: PageContent): Pick<DetachedSource, 'fields' | 'texts'> {
  const fields = segmentFields(segmentsOf(content));
  return {
    fields: fields.map(({ definition }) => definition),
    texts: Object.fromEntries(fields.map(({ address, value }) => [address, value])),
  };
}

function sourceOf(page: Page): Source {
  const draft = sourceDraftOf(page);
  return {
    entityId: page.id,
    title: draft.title,
    sourceLocale: page.sourceLocale,
    ...fieldsAndTexts(draft.content),
    // A detached variation is outdated by a newly published source, not by work on its draft.
    stamp: (page.live.get(page.sourceLocale) ?? draft).contentHash,
    detached: [...page.drafts.values()]
      .filter((other) => other !== draft)
      .map(({ locale, content, updatedBy }) => ({ locale, updatedBy, ...fieldsAndTexts(content) })),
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
  read: async (db, ids) => (await loadPages(db, ids)).map(sourceOf),
  async writeDetached(context, { entityId, locale, texts }) {
    validate(
      texts,
      object({ title: pageTitleSchema, description: pageDescriptionSchema }).partial(),
    );
    const page = await lockPage(context.db, entityId);
    const { cmsSite } = await loadLiveDesign(context.db);
    const draft = page.drafts.get(locale);
    if (draft)
      await storeDrafts(context, [
        { page, locale, content: withTranslations(draft.content, texts, cmsSite) },
      ]);
  },
};
