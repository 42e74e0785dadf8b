import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { dismissBulkRun, listBulkRuns, type BulkRun } from './bulkRuns';
import { findBulkTask, type BulkItem, type Refusal } from './bulkTask';

declare module '../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    BulkRun: BulkRun;
  }
}

export function addBulkRunSchema(builder: SchemaBuilder): void {
  const refusal = builder.objectRef<BulkItem & Refusal>('BulkRefusal').implement({
    fields: (t) => ({
      title: t.exposeString('title'),
      link: t.expose('link', { type: 'StationLink' }),
      message: t.exposeString('message'),
    }),
  });
  builder.objectType('BulkRun', {
    description: 'Work on many items, which a worker does. It has ended when all are handled.',
    fields: (t) => ({
      id: t.exposeID('id'),
      doing: t.exposeString('doing', { description: 'Such as "Publishing".' }),
      done: t.exposeString('done', { description: 'Such as "Published".' }),
      totalCount: t.exposeInt('totalCount'),
      handledCount: t.exposeInt('handledCount'),
      skippedCount: t.exposeInt('skippedCount', {
        description: 'For these there was nothing to do.',
      }),
      refusedCount: t.exposeInt('refusedCount'),
      refusals: t.field({
        type: [refusal],
        description: 'The first 100.',
        async resolve({ task, input, refusals }, _args, context) {
          const messages = new Map(refusals.map(({ id, message }) => [id, message]));
          const found = await findBulkTask(context, task)?.describe(
            context,
            [...messages.keys()],
            input,
          );
          return (found ?? []).map((item) => ({ ...item, message: messages.get(item.id) ?? '' }));
        },
      }),
    }),
  });
  builder.queryField('bulkRuns', (t) =>
    t.field({
      type: ['BulkRun'],
      description: "The caller's own, until they are dismissed or a week old.",
      args: { type: t.arg.string({ required: true }) },
      resolve: (_root, { type }, context) => listBulkRuns(context, type),
    }),
  );
  builder.mutationField('dismissBulkRun', (t) =>
    t.boolean({
      description: 'Stops one that is under way. What it has done stays done.',
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => dismissBulkRun(context, id).then(() => true),
    }),
  );
}
