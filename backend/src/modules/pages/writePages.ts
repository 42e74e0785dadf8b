import {
  pageDescriptionSchema,
  pageNameSchema,
  pageTitleSchema,
  slugFrom,
} from '@waystation/content';
import { sql } from 'kysely';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import { violatesUnique, type Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import { isSelected, selectionSchema, type Selection } from '../../platform/lists';
import { defineOperation, requirePermission } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { firstFreeName } from '../../platform/firstFreeName';
import { loadLiveDesign } from '../design/liveDesign';
import { defaultTagOf, knownTag, loadLocales } from '../localization/locales';
import { unpublish } from '../workflow/publishing';
import { lockPage, type Draft } from './page';
import { emptyContent, textOfPage, withText, type PageText } from './pageText';
import { publishablePages } from './publishPages';
import { matchesFilter, selectSummaries, type PageFilter } from './readPages';
import { storeDrafts } from './storeDrafts';

const textSchema = object({ title: pageTitleSchema, description: pageDescriptionSchema }).partial();

function refuseTakenName(name: string): (error: unknown) => never {
  return (error) => {
    throw violatesUnique(error, 'pages_name')
      ? invalidField('name', `Another page has the name "${name}".`)
      : error;
  };
}

async function nameFor(db: Database, title: string): Promise<string> {
  const wanted = slugFrom(title) || 'page';
  const taken = await db
    .selectFrom('pages')
    .select('name')
    .where(sql<boolean>`starts_with(name, ${wanted})`)
    .where('deletedAt', 'is', null)
    .execute();
  return firstFreeName(
    wanted,
    taken.map(({ name }) => name),
  );
}

interface NewPage extends Partial<PageText> {
  name?: string;
  sourceLocale?: string;
}

/** Makes a draft, and returns its id. */
export const createPage = defineOperation({
  permission: 'pages.edit',
  schema: textSchema.shape({ title: pageTitleSchema, name: pageNameSchema.optional() }),
  async run(
    context,
    { name: givenName, sourceLocale: givenLocale, ...text }: NewPage,
  ): Promise<string> {
    const { db, actor } = context;
    const locales = await loadLocales(db);
    const sourceLocale = givenLocale
      ? knownTag(locales, givenLocale, 'sourceLocale')
      : defaultTagOf(locales);
    const name = givenName ?? (await nameFor(db, text.title ?? ''));
    const { id } = await db
      .insertInto('pages')
      .values({ name, sourceLocale, createdBy: actor.name })
      .returning('id')
      .executeTakeFirstOrThrow()
      .catch(refuseTakenName(name));
    const { cmsSite } = await loadLiveDesign(db);
    const page = { id, name, sourceLocale, drafts: new Map(), live: new Map() };
    await audit(context, { action: 'pages.create', subjectId: id, details: { name } });
    await storeDrafts(context, [
      { page, locale: sourceLocale, content: withText(emptyContent(cmsSite), text, cmsSite) },
    ]);
    return id;
  },
});

interface DraftEdits extends Partial<PageText> {
  id: string;
  locale?: string;
  baseRevision: number;
}

/** Saves to the source or to a detached variation. Nothing that is live changes. */
export const updatePageDraft = defineOperation({
  permission: 'pages.edit',
  schema: textSchema,
  async run(
    context,
    { id, locale: givenLocale, baseRevision, ...edits }: DraftEdits,
  ): Promise<Draft> {
    const page = await lockPage(context.db, id);
    const locale = givenLocale
      ? knownTag(await loadLocales(context.db), givenLocale)
      : page.sourceLocale;
    const draft = page.drafts.get(locale);
    if (!draft)
      throw invalidField(
        'locale',
        `${locale} follows the source's structure. Edit it in Localization Details.`,
      );

    const { cmsSite } = await loadLiveDesign(context.db);
    // Cleaned first, so that sending the same save twice is no conflict.
    const { body } = textOfPage(withText(draft.content, edits, cmsSite));
    const cleaned = edits.body === undefined ? edits : { ...edits, body };
    const changes = mergeEdits({ ...draft, ...textOfPage(draft.content) }, cleaned, baseRevision);
    await storeDrafts(context, [
      { page, locale, content: withText(draft.content, changes, cmsSite) },
    ]);
    return page.drafts.get(locale) ?? draft;
  },
});

export const renamePage = defineOperation({
  permission: 'pages.edit',
  schema: object({ name: pageNameSchema }),
  async run(context, { id, name }: { id: string; name: string }) {
    const { db, changes } = context;
    const page = await lockPage(db, id);
    // The name is part of a live page's address.
    if (page.live.size > 0) requirePermission(context, publishablePages.permission);
    await db
      .updateTable('pages')
      .set({ name })
      .where('id', '=', id)
      .execute()
      .catch(refuseTakenName(name));
    await audit(context, {
      action: 'pages.rename',
      subjectId: page.id,
      details: { from: page.name, name },
    });
    await changes.announce(db, 'pages');
  },
});

/** Takes pages off the live site and out of all lists. Their text stays in the database. */
export const deletePages = defineOperation({
  permission: 'pages.edit',
  schema: selectionSchema,
  async run(context, selection: Selection<PageFilter>): Promise<number> {
    const { db, changes } = context;
    const selected = selectSummaries(db)
      .clearSelect()
      .select('pages.id')
      .where(isSelected('pages.id', selection, matchesFilter));
    const deleted = await db
      .updateTable('pages')
      .set({ deletedAt: new Date() })
      .where('id', 'in', selected)
      .returning(['id', 'name'])
      .execute();
    const wereLive = await db
      .deleteFrom('livePages')
      .where(
        isAnyOf(
          'pageId',
          deleted.map(({ id }) => id),
        ),
      )
      .returning(['pageId as subjectId', 'locale'])
      .execute();
    await unpublish(context, publishablePages, wereLive);
    await audit(
      context,
      deleted.map(({ id, name }) => ({ action: 'pages.delete', subjectId: id, details: { name } })),
    );
    await changes.announce(db, 'pages');
    return deleted.length;
  },
});
