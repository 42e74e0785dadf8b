import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { listArgs, listType } from '../../../platform/graphql/explorerTypes';
import { pageById } from '../../pages/graphql/pageTypes';
import { cancelJob, findJob, jobSortKeys, listJobs, loadJobImports, retryJob } from '../manageJobs';
import type { StoredJob } from '../runJobs';
import { allModules } from '../translationModule';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    TranslationJob: StoredJob;
  }
}

const importsOf = defineLoader(loadJobImports);

export function addJobSchema(builder: SchemaBuilder): void {
  const state = builder.enumType('TranslationJobState', {
    values: ['STARTING', 'WAITING', 'DONE', 'FAILED', 'CANCELLED'] as const,
  });
  const job = builder.objectRef<StoredJob>('TranslationJob').implement({
    description: 'Pages that a translation module has been given.',
    fields: (t) => ({
      id: t.exposeID('id'),
      moduleTitle: t.string({
        resolve: ({ module }, _args, context) =>
          allModules(context).find(({ name }) => name === module)?.title ?? module,
      }),
      state: t.expose('state', { type: state }),
      message: t.exposeString('message'),
      locales: t.stringList({
        resolve: ({ copies }) => [...new Set(copies.map(({ locale }) => locale))],
      }),
      pageCount: t.int({ resolve: ({ pageIds }) => pageIds.length }),
      pages: t.field({
        type: ['Page'],
        args: { limit: t.arg.int() },
        async resolve({ pageIds }, { limit }, context) {
          const pages = await Promise.all(
            pageIds.slice(0, limit ?? undefined).map((id) => pageById(context, id)),
          );
          return pages.flatMap((page) => page ?? []);
        },
      }),
      imports: t.field({
        type: ['TranslationImport'],
        description: 'What has come back, as far as the caller may read its report.',
        resolve: async ({ id }, _args, context) => (await importsOf(context, id)) ?? [],
      }),
      createdBy: t.string({ resolve: ({ requester }) => requester.name }),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
    }),
  });
  const filter = builder.inputType('TranslationJobFilter', {
    fields: (t) => ({
      search: t.string({ description: "Words of a page's title." }),
      state: t.field({ type: state }),
    }),
  });
  const named = builder.args((t) => ({ id: t.id({ required: true }) }));

  builder.queryFields((t) => ({
    translationJobs: t.field({
      type: listType(builder, job),
      args: listArgs(builder, 'TranslationJob', filter, jobSortKeys),
      resolve: (_root, args, context) => listJobs(context, args),
    }),
    translationJob: t.field({
      type: job,
      nullable: true,
      args: named,
      resolve: (_root, { id }, context) => findJob(context, id),
    }),
  }));
  builder.mutationFields((t) => ({
    retryTranslationJob: t.field({
      type: job,
      description:
        'One that is under way is polled now. One that failed or was cancelled begins again.',
      args: named,
      resolve: (_root, { id }, context) => retryJob(context, id),
    }),
    cancelTranslationJob: t.field({
      type: job,
      args: named,
      resolve: (_root, { id }, context) => cancelJob(context, id),
    }),
  }));
}
