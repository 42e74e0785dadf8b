import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import {
  dismissBulkRun,
  listBulkRuns,
  type BulkInput,
  type BulkRun,
  type BulkStep,
} from '../bulkRuns';
import { findSubjects } from '../openSubjects';
import type { FoundSubject } from '../workflowType';
import { enumsOf } from './enums';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    BulkRun: BulkRun;
  }
  interface SchemaInputs {
    BulkRunInput: BulkInput;
  }
}

/** Each type adds the mutation that starts a run, since it knows how its subjects are selected. */
export function addBulkSchema(builder: SchemaBuilder): void {
  const { bulkStep } = enumsOf(builder);
  builder.inputType('BulkRunInput', {
    fields: (t) => ({
      step: t.field({ type: bulkStep, required: true }),
      locale: t.string({ description: "For pages. The default is each one's source locale." }),
      comment: t.string({ description: 'REJECT needs one.' }),
    }),
  });
  const refusal = builder.objectRef<FoundSubject & { message: string }>('BulkRefusal').implement({
    fields: (t) => ({
      title: t.exposeString('title'),
      link: t.expose('link', { type: 'StationLink' }),
      message: t.exposeString('message'),
    }),
  });
  builder.objectType('BulkRun', {
    description:
      'One step for many subjects, which a worker takes. It has ended when all are handled.',
    fields: (t) => ({
      id: t.exposeID('id'),
      step: t.field({ type: bulkStep, resolve: ({ step }) => step as BulkStep }),
      totalCount: t.exposeInt('totalCount'),
      handledCount: t.exposeInt('handledCount'),
      skippedCount: t.exposeInt('skippedCount', {
        description: 'For these there was nothing to do.',
      }),
      refusedCount: t.exposeInt('refusedCount'),
      refusals: t.field({
        type: [refusal],
        description: 'The first 100.',
        async resolve({ subjectType: type, locale, refusals }, _args, context) {
          const messages = new Map(refusals.map(({ subjectId, message }) => [subjectId, message]));
          const found = await findSubjects(
            context,
            refusals.map((one) => ({ ...one, type, locale })),
          );
          return found.map((subject) => ({
            ...subject,
            message: messages.get(subject.subjectId) ?? '',
          }));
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
