import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import type { Person } from '../../identity/people';
import { assignLocalizations, listTranslators, type Assignment } from '../assignments/assign';
import { findNextLocalization } from '../assignments/queue';
import { startBulkApproval, startBulkPretranslation } from '../bulkTasks';
import { localizationArgs, type SharedTypes } from './sharedTypes';

/** Handing work out, finding the next piece, and doing much of it at once. */
export function addWorkSchema(builder: SchemaBuilder, types: SharedTypes): void {
  const assignment = builder.objectRef<Assignment>('LocalizationAssignment').implement({
    fields: (t) => ({
      userId: t.exposeID('userId'),
      assignee: t.exposeString('assignee'),
      assignedBy: t.exposeString('assignedBy'),
      dueAt: t.expose('dueAt', { type: 'DateTime', nullable: true }),
    }),
  });
  builder.objectField('Localization', 'assignment', (t) =>
    t.field({
      type: assignment,
      nullable: true,
      resolve: (row) => (row.userId ? (row as Assignment) : null),
    }),
  );
  const translator = builder.objectRef<Person>('Translator').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      displayName: t.exposeString('displayName'),
      locales: t.exposeStringList('locales', {
        description: 'Empty for someone who is not limited.',
      }),
    }),
  });
  const selected = builder.args((t) => ({
    selection: t.field({ type: 'LocalizationSelection', required: true }),
  }));

  builder.queryFields((t) => ({
    translators: t.field({
      type: [translator],
      resolve: (_root, _args, context) => listTranslators(context),
    }),
    nextLocalization: t.field({
      type: 'Localization',
      nullable: true,
      description:
        "What waits for the caller after this, in the same locale. Others' assignments are passed over.",
      args: localizationArgs(builder, types),
      resolve: (_root, args, context) => findNextLocalization(context, args),
    }),
  }));
  builder.mutationFields((t) => ({
    assignLocalizations: t.int({
      args: {
        ...selected,
        userId: t.arg.id({ description: 'Left out, they are assigned to nobody.' }),
        dueAt: t.arg.string({ description: 'In ISO 8601 form, with an offset.' }),
      },
      resolve: (_root, args, context) => assignLocalizations(context, args),
    }),
    startBulkApproval: t.field({
      type: 'BulkRun',
      description: 'Approves translations in review, but none that is outdated or breaks a rule.',
      args: {
        ...selected,
        ignoreWarnings: t.arg.boolean({ description: 'Also those with quality warnings.' }),
      },
      resolve: (_root, args, context) => startBulkApproval(context, args),
    }),
    startBulkPretranslation: t.field({
      type: 'BulkRun',
      args: selected,
      resolve: (_root, args, context) => startBulkPretranslation(context, args),
    }),
  }));
}
