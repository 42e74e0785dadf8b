import {
  maxPageTitleLength,
  pageNameSchema,
  pageTitleSchema,
  type PageContent,
} from '@waystation/content';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { defineOperation, defineQuery } from '../../platform/operations';
import { loadContentTypes, requireContentType } from '../contentTypes/readTypes';
import { requireAccess } from '../identity/access/checkAccess';
import { copyAccess, keepWithinReach } from '../identity/access/newItems';
import { defaultTagOf, knownTag, loadLocales } from '../localization/locales';
import { applyEdits } from './edits/applyEdits';
import {
  draftInputSchema,
  editsFrom,
  emptyContent,
  withStartingBlocks,
  type DraftInput,
} from './edits/draftInput';
import { storeEmbeddedImages } from './edits/storeEmbeddedImages';
import { lockPage, sourceDraftOf, type Page } from './page';
import { loadPageScopes } from './pageScope';
import { storeDrafts } from './storeDrafts';
import { freeNameFor, refuseTakenName } from './storeName';

async function insertPage(
  context: Context,
  { name, type, sourceLocale }: Pick<Page, 'name' | 'type' | 'sourceLocale'>,
  content: PageContent,
): Promise<string> {
  const { id } = await context.db
    .insertInto('pages')
    .values({ name, type, sourceLocale, createdBy: context.actor.name })
    .returning('id')
    .executeTakeFirstOrThrow()
    .catch(refuseTakenName(name));
  await keepWithinReach(context, 'pages.edit', [id]);
  await requireAccess(context, 'pages.edit', [{ id, locale: sourceLocale }]);
  await audit(context, { action: 'pages.create', subjectId: id, details: { name } });
  const page = { id, name, type, sourceLocale, drafts: new Map() };
  await storeDrafts(context, [{ page, locale: sourceLocale, content }]);
  return id;
}

interface NewPage extends DraftInput {
  title: string;
  name?: string;
  type?: string;
  sourceLocale?: string;
}

/** Makes a draft, and returns its id. */
export const createPage = defineOperation({
  permission: 'pages.edit',
  schema: draftInputSchema.shape({ title: pageTitleSchema, name: pageNameSchema.optional() }),
  async run(context, { type = 'page', ...input }: NewPage): Promise<string> {
    const locales = await loadLocales(context.db);
    const sourceLocale = knownTag(
      locales,
      input.sourceLocale ?? defaultTagOf(locales),
      'sourceLocale',
    );
    requireContentType(await loadContentTypes(context.db), 'page', type);
    const scope = (await loadPageScopes(context))(type);
    const empty = emptyContent(scope, input.template);
    const start = input.blocks ? empty : withStartingBlocks(empty, scope.cmsSite);
    const edits = await storeEmbeddedImages(context, scope, editsFrom(scope, start, input));
    const content = applyEdits(scope, start, edits);
    const name = input.name ?? (await freeNameFor(context, input.title));
    return insertPage(context, { name, type, sourceLocale }, content);
  },
});

declare module '../../platform/plugin' {
  interface Plugin {
    /** For what a plugin keeps about a page, and a copy should have too. */
    onPageDuplicated?: (context: Context, originalId: string, copyId: string) => Promise<void>;
  }
}

/** Copies the source's draft to a new page, which is as closed as the original. Returns its id. */
export const duplicatePage = defineOperation({
  permission: 'pages.edit',
  async run(context, originalId: string): Promise<string> {
    const original = await lockPage(context.db, originalId);
    await requireAccess(context, 'pages.edit', [original]);
    const { content } = sourceDraftOf(original);
    const title = [...`Copy of ${content.fields.title}`].slice(0, maxPageTitleLength).join('');
    const name = await freeNameFor(context, `${original.name} copy`);
    const copy = { ...content, fields: { ...content.fields, title } };
    const id = await insertPage(context, { ...original, name }, copy);
    await copyAccess(context, original.id, id);
    for (const plugin of context.plugins) await plugin.onPageDuplicated?.(context, original.id, id);
    return id;
  },
});

/** The name that a new page with this title would get. */
export const suggestPageName = defineQuery({ permission: 'pages.edit', run: freeNameFor });
