import type { Context } from '../../../platform/context';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType, selectionInput } from '../../../platform/graphql/explorerTypes';
import { withoutNulls } from '../../../platform/withoutNulls';
import { pageNotFound } from '../page';
import { publishPage, unpublishPage } from '../publishPages';
import {
  findPage,
  findPageByName,
  listPages,
  listSourceLocales,
  pageSortKeys,
  type PageSummary,
} from '../readPages';
import { createPage, deletePages, renamePage, updatePageDraft } from '../writePages';
import { addPageTypes } from './pageTypes';

async function requirePage(context: Context, id: string): Promise<PageSummary> {
  const page = await findPage(context, id);
  if (!page) throw pageNotFound();
  return page;
}

export function addPageSchema(builder: SchemaBuilder): void {
  const { page, status } = addPageTypes(builder);
  const filter = builder.inputType('PageFilter', {
    fields: (t) => ({
      search: t.string({ description: 'Words of the title or the name.' }),
      status: t.field({ type: status }),
      liveIn: t.string({ description: 'A locale.' }),
    }),
  });
  const createInput = builder.inputType('CreatePageInput', {
    fields: (t) => ({
      title: t.string({ required: true }),
      name: t.string({ description: 'The default is made from the title.' }),
      sourceLocale: t.string({ description: "The default is the installation's." }),
      description: t.string(),
      body: t.string(),
    }),
  });
  const sourceByDefault = { description: 'The default is the source locale.' };
  const updateInput = builder.inputType('UpdatePageDraftInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      locale: t.string(sourceByDefault),
      baseRevision: t.int({ required: true }),
      title: t.string(),
      description: t.string(),
      body: t.string(),
    }),
  });
  const publishInput = builder.inputType('PublishPageInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      locale: t.string(sourceByDefault),
      baseRevision: t.int({
        description: 'Fails with CONFLICT when the draft has another revision.',
      }),
      allowUnapproved: t.boolean({
        description:
          'Where a segment is not ready, a linked variation shows the source text, and a detached one its own.',
      }),
    }),
  });
  const selection = selectionInput(builder, 'Page', filter);

  builder.queryFields((t) => ({
    pages: t.field({
      type: listType(builder, page),
      args: listArgs(builder, 'Page', filter, pageSortKeys),
      resolve: (_root, args, context) => listPages(context, args),
    }),
    page: t.field({
      type: 'Page',
      nullable: true,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => findPage(context, id),
    }),
    pageByName: t.field({
      type: 'Page',
      nullable: true,
      args: { name: t.arg.string({ required: true }) },
      resolve: (_root, { name }, context) => findPageByName(context, name),
    }),
    pageSourceLocales: t.field({
      type: 'JSON',
      description: "Every page's source locale, by the page's name. For importers.",
      resolve: (_root, _args, context) => listSourceLocales(context),
    }),
  }));

  builder.mutationFields((t) => ({
    createPage: t.field({
      type: 'Page',
      args: { input: t.arg({ type: createInput, required: true }) },
      resolve: async (_root, { input }, context) =>
        requirePage(context, await createPage(context, withoutNulls(input))),
    }),
    updatePageDraft: t.field({
      type: 'PageDraft',
      args: { input: t.arg({ type: updateInput, required: true }) },
      resolve: (_root, { input }, context) => updatePageDraft(context, withoutNulls(input)),
    }),
    renamePage: t.field({
      type: 'Page',
      description: 'Takes effect on the live site at once.',
      args: { id: t.arg.id({ required: true }), name: t.arg.string({ required: true }) },
      resolve: (_root, args, context) =>
        renamePage(context, args).then(() => requirePage(context, args.id)),
    }),
    publishPage: t.field({
      type: 'Page',
      description: 'Publishes one locale. Fails with SOURCE_NOT_LIVE or UNAPPROVED_SEGMENTS.',
      args: { input: t.arg({ type: publishInput, required: true }) },
      resolve: (_root, { input }, context) =>
        publishPage(context, input).then(() => requirePage(context, input.id)),
    }),
    unpublishPage: t.field({
      type: 'Page',
      args: { id: t.arg.id({ required: true }), locale: t.arg.string(sourceByDefault) },
      resolve: (_root, args, context) =>
        unpublishPage(context, args).then(() => requirePage(context, args.id)),
    }),
    deletePages: t.int({
      description: 'Unpublishes them too. Returns how many were deleted.',
      args: { selection: t.arg({ type: selection, required: true }) },
      resolve: (_root, { selection }, context) => deletePages(context, selection),
    }),
  }));
}
