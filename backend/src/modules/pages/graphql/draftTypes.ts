import type { Problem } from '@waystation/content';
import type { InputFieldRef } from '@pothos/core';
import type { BuilderTypes, SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { listDataSources, type DataSource } from '../../design/dataSources';
import { loadLiveDesign } from '../../design/liveDesign';
import { filterVisibleDocuments } from '../../documents/documentAccess';
import { closedTitle } from '../../identity/items';
import { bodyOf, type DraftInput } from '../edits/draftInput';
import type { Draft, LocaleValues } from '../page';
import { judgePages, type Candidate } from '../pageProblems';
import { loadPageScopes } from '../pageScope';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    PageDraft: Draft;
    PageLocaleValues: LocaleValues;
    PageProblem: Problem;
  }
}

const liveCmsSite = defineLoader(
  async ({ db }) => new Map([['live', (await loadLiveDesign(db)).cmsSite]]),
);

const verdictOf = defineLoader(async (context, candidates: readonly Candidate[]) => {
  const verdicts = await judgePages(context, await loadPageScopes(context), candidates);
  return new Map(candidates.map((candidate, index) => [candidate, verdicts[index]]));
});

export function addDraftTypes(builder: SchemaBuilder): void {
  builder.objectType('PageDraft', {
    fields: (t) => ({
      title: t.exposeString('title'),
      description: t.string({ resolve: ({ content }) => content.fields.description }),
      body: t.string({
        description: 'The first text block of the main placeholder.',
        async resolve({ content }, _args, context) {
          const cmsSite = await liveCmsSite(context, 'live');
          return (cmsSite && bodyOf(content, cmsSite)?.html) ?? '';
        },
      }),
      content: t.expose('content', {
        type: 'JSON',
        description: 'All of it: { template, fields, placeholders }.',
      }),
      revision: t.exposeInt('revision'),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
      updatedBy: t.exposeString('updatedBy'),
    }),
  });

  builder.objectType('PageLocaleValues', {
    description:
      "What a linked variation has in place of its source's values, where they are not text.",
    fields: (t) => ({
      fields: t.expose('fields', { type: 'JSON' }),
      revision: t.exposeInt('revision'),
    }),
  });

  builder.objectType('PageProblem', {
    description: 'A rule of the design or the content type that a page breaks.',
    fields: (t) => ({
      part: t.exposeString('part', {
        description:
          '"template", "field:<key>", "block:<id>" or, for a placeholder, "order:<slot>".',
      }),
      label: t.exposeString('label'),
      message: t.exposeString('message'),
    }),
  });

  const dataSource = builder.objectRef<DataSource>('DataSource').implement({
    description: 'What an element of the design can list.',
    fields: (t) => ({
      name: t.exposeString('name'),
      settings: t.field({ type: ['ContentField'], resolve: ({ settings = [] }) => settings }),
    }),
  });
  builder.queryField('dataSources', (t) =>
    t.field({ type: [dataSource], resolve: (_root, _args, context) => listDataSources(context) }),
  );

  builder.objectFields('PageVariation', (t) => ({
    localeValues: t.expose('values', { type: 'PageLocaleValues', nullable: true }),
    problems: t.field({
      type: ['PageProblem'],
      description: 'Publishing fails with BROKEN_RULES while there is one.',
      resolve: async ({ candidate }, _args, context) =>
        (candidate && (await verdictOf(context, candidate))?.problems) ?? [],
    }),
    draftDocuments: t.stringList({
      description: 'The titles of the documents that publishing would put live with it.',
      async resolve({ candidate }, _args, context) {
        const all = (candidate && (await verdictOf(context, candidate))?.draftDocuments) ?? [];
        const visible = await filterVisibleDocuments(context, all);
        return all.map((one) => (visible.includes(one) ? one.title : closedTitle));
      },
    }),
  }));
}

type DraftFields = {
  [Name in keyof DraftInput]-?: InputFieldRef<BuilderTypes, DraftInput[Name] | null | undefined>;
};

/** The fields that every input for a draft has. */
export function draftFields(
  t: PothosSchemaTypes.InputFieldBuilder<BuilderTypes, 'InputObject'>,
): DraftFields {
  return {
    title: t.string(),
    description: t.string(),
    template: t.string(),
    body: t.string({ description: 'The first text block of the main placeholder.' }),
    fields: t.field({ type: 'JSON', description: 'Values by key. Null empties a field.' }),
    blocks: t.field({
      type: 'JSON',
      description: 'Blocks by id, each with its "slot". Null removes one.',
    }),
    order: t.field({ type: 'JSON', description: 'Lists of block ids, by slot.' }),
  };
}
