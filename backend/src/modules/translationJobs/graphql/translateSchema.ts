import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import {
  planTranslation,
  type PlannedCopy,
  type PlannedPage,
  type TranslationPlan,
} from '../planTranslation';
import { translatePages, type TranslationStart } from '../translatePages';

export function addTranslateSchema(builder: SchemaBuilder): void {
  const copy = builder.objectRef<PlannedCopy>('PlannedCopy').implement({
    fields: (t) => ({
      locale: t.exposeString('locale'),
      exists: t.exposeBoolean('exists'),
      isDetached: t.exposeBoolean('isDetached'),
      obstacle: t.exposeString('obstacle', { nullable: true, description: 'Why it is left out.' }),
    }),
  });
  const page = builder.objectRef<PlannedPage>('PlannedPage').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      title: t.exposeString('title'),
      copies: t.expose('copies', { type: [copy] }),
    }),
  });
  const plan = builder.objectRef<TranslationPlan>('TranslationPlan').implement({
    fields: (t) => ({
      moduleTitle: t.exposeString('moduleTitle', { nullable: true }),
      pages: t.expose('pages', { type: [page] }),
    }),
  });
  const start = builder.objectRef<TranslationStart>('TranslationStart').implement({
    fields: (t) => ({
      createdCount: t.exposeInt('createdCount'),
      pageIds: t.exposeIDList('pageIds'),
      localizationIds: t.exposeIDList('localizationIds', {
        description: 'The copies and their nodes, for an export.',
      }),
      job: t.expose('job', {
        type: 'TranslationJob',
        nullable: true,
        description: 'Null without a module.',
      }),
    }),
  });
  const selected = builder.args((t) => ({
    selection: t.field({ type: 'PageSelection', required: true }),
  }));

  builder.queryField('translationPlan', (t) =>
    t.field({
      type: plan,
      args: selected,
      resolve: (_root, args, context) => planTranslation(context, args),
    }),
  );
  builder.mutationField('translatePages', (t) =>
    t.field({
      type: start,
      description:
        'Creates the missing variations, all or none, and gives them to the translation module.',
      args: {
        ...selected,
        locales: t.arg.stringList({ required: true }),
        isDetached: t.arg.boolean(),
        relationTypes: t.arg.stringList({
          description: 'Circles that new copies join. A module names its own.',
        }),
      },
      resolve: (_root, args, context) => translatePages(context, args),
    }),
  );
}
