import type { Context } from '../../../platform/context';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType, selectionInput } from '../../../platform/graphql/explorerTypes';
import type { Selection } from '../../../platform/lists';
import { withoutNulls } from '../../../platform/withoutNulls';
import { enumsOf } from '../../workflow/graphql/enums';
import { startPageBulkRun } from '../bulkPages';
import { createPage, duplicatePage, suggestPageName } from '../createPages';
import { updateLocaleValues } from '../localeValues';
import { pageNotFound } from '../page';
import { publishPage, unpublishPage } from '../publishPages';
import {
  findPage,
  findPageByName,
  listPages,
  listSourceLocales,
  pageSortKeys,
  type PageFilter,
  type PageSummary,
} from '../readPages';
import { reencodeNames } from '../reencodeNames';
import { deletePages, renamePage, updatePageDraft } from '../writePages';
import { draftFields } from './draftTypes';
import { addPageTypes } from './pageTypes';

async function requirePage(context: Context, id: string): Promise<PageSummary> {
  const page = await findPage(context, id);
  if (!page) throw pageNotFound();
  return page;
}

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaInputs {
    PageSelection: Selection<PageFilter>;
  }
}

export function addPageSchema(builder: SchemaBuilder): void {
  const { page, status } = addPageTypes(builder);
  const filter = builder.inputType('PageFilter', {
    fields: (t) => ({
      search: t.string({ description: 'Words of the title or the name.' }),
      status: t.field({ type: status }),
      workflow: t.field({ type: enumsOf(builder).state, description: 'In any locale.' }),
      liveIn: t.string({ description: 'A locale.' }),
      type: t.string({ description: 'A content type, with those that inherit from it.' }),
      fields: t.field({ type: ['FieldFilter'], description: "On the source's draft." }),
    }),
  });
  const createInput = builder.inputType('CreatePageInput', {
    fields: (t) => ({
      ...draftFields(t),
      title: t.string({ required: true }),
      type: t.string({ description: 'A content type. The default is "page".' }),
      name: t.string({ description: 'The default is made from the title.' }),
      sourceLocale: t.string({ description: "The default is the installation's." }),
    }),
  });
  const sourceByDefault = { description: 'The default is the source locale.' };
  const updateInput = builder.inputType('UpdatePageDraftInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      locale: t.string(sourceByDefault),
      baseRevision: t.int({ required: true }),
      ...draftFields(t),
    }),
  });
  const publishInput = builder.inputType('PublishPageInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      locale: t.string(sourceByDefault),
      baseRevision: t.int({
        description: 'Fails with CONFLICT when the draft has another revision.',
      }),
      fingerprint: t.string({
        description:
          'From `workflow`. Fails with CONFLICT when something else would go live by now.',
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
    suggestedPageName: t.string({
      description: 'The name that a new page with this title would get.',
      args: { title: t.arg.string({ required: true }) },
      resolve: (_root, { title }, context) => suggestPageName(context, title),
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
    updatePageLocaleValues: t.field({
      type: 'PageLocaleValues',
      args: {
        id: t.arg.id({ required: true }),
        locale: t.arg.string({ required: true }),
        baseRevision: t.arg.int({ required: true }),
        fields: t.arg({
          type: 'JSON',
          required: true,
          description: "Null goes back to the source's value.",
        }),
      },
      resolve: (_root, args, context) => updateLocaleValues(context, args),
    }),
    duplicatePage: t.field({
      type: 'Page',
      description: "A new draft with the source's content, without its translations.",
      args: { id: t.arg.id({ required: true }) },
      resolve: async (_root, { id }, context) =>
        requirePage(context, await duplicatePage(context, id)),
    }),
    reencodeNames: t.field({
      type: 'JSON',
      description:
        'Renames pages and documents by the present name encoding: [{ kind, from, to, problem }].',
      args: { dryRun: t.arg.boolean() },
      resolve: (_root, { dryRun }, context) => reencodeNames(context, { dryRun: dryRun ?? false }),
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
      description:
        'Publishes one locale. Fails with SOURCE_NOT_LIVE, UNAPPROVED_SEGMENTS, BROKEN_RULES, APPROVAL_REQUIRED or CHECKED_OUT.',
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
    startPageBulkRun: t.field({
      type: 'BulkRun',
      args: {
        selection: t.arg({ type: selection, required: true }),
        input: t.arg({ type: 'BulkRunInput', required: true }),
      },
      resolve: (_root, args, context) => startPageBulkRun(context, args),
    }),
    deletePages: t.int({
      description: 'Unpublishes them too. Returns how many were deleted.',
      args: { selection: t.arg({ type: selection, required: true }) },
      resolve: (_root, { selection }, context) => deletePages(context, selection),
    }),
  }));
}
