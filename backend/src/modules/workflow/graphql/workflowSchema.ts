import type { Context } from '../../../platform/context';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listType } from '../../../platform/graphql/explorerTypes';
import type { Operation } from '../../../platform/operations';
import { checkIn, checkOut, discardCheckOut, takeOverCheckOut } from '../checkOuts';
import { approveSubmission, rejectSubmission } from '../deciding';
import { compareVersions, listHistory, restoreVersion, type HistoryEntry } from '../history';
import type { TypedKey } from '../openSubjects';
import { cancelSchedule, scheduleStep } from '../schedules';
import { readStatus, type WorkflowStatus } from '../status';
import { submitForApproval, withdrawSubmission } from '../submitting';
import { numberOf } from '../versions';
import { enumsOf } from './enums';

interface SubjectInput {
  type: string;
  id: string;
  locale?: string | null;
}

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaInputs {
    SubjectInput: SubjectInput;
  }
}

function keyOf({ type, id, locale }: SubjectInput): TypedKey {
  return { type, subjectId: id, locale };
}

/** A resolver that takes a step, and answers with where the subject then stands. */
function thenStatus<Args extends { subject: SubjectInput }>(
  operation: Operation<NoInfer<Omit<Args, 'subject'>> & { subject: TypedKey }, void>,
): (root: unknown, args: Args, context: Context) => Promise<WorkflowStatus> {
  return async (_root, { subject: given, ...args }, context) => {
    const subject = keyOf(given);
    await operation(context, { ...args, subject });
    return readStatus(context, subject);
  };
}

function addQueries(builder: SchemaBuilder): void {
  const version = builder.objectRef<HistoryEntry>('Version').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      number: t.string({
        description: '3.0 was published, and 3.1 is the first draft after it.',
        resolve: numberOf,
      }),
      wasPublished: t.boolean({ resolve: ({ minor }) => minor === 0 }),
      isLive: t.exposeBoolean('isLive'),
      comment: t.exposeString('comment', { nullable: true }),
      authorName: t.exposeString('authorName'),
      savedAt: t.expose('savedAt', { type: 'DateTime' }),
      submissions: t.expose('submissions', { type: ['Submission'] }),
    }),
  });
  const versions = listType(builder, version);
  builder.queryFields((t) => {
    const subject = t.arg({ type: 'SubjectInput', required: true });
    return {
      workflow: t.field({
        type: 'WorkflowStatus',
        args: { subject },
        resolve: (_root, args, context) => readStatus(context, keyOf(args.subject)),
      }),
      versions: t.field({
        type: versions,
        description: 'The newest first.',
        args: { subject, offset: t.arg.int(), limit: t.arg.int() },
        resolve: (_root, args, context) =>
          listHistory(context, { ...args, subject: keyOf(args.subject) }),
      }),
      versionChanges: t.field({
        type: ['FieldChange'],
        description: 'The fields that differ. Without `from`, every field is new.',
        args: { subject, from: t.arg.id(), to: t.arg.id({ required: true }) },
        resolve: (_root, args, context) =>
          compareVersions(context, { ...args, subject: keyOf(args.subject) }),
      }),
    };
  });
}

export function addWorkflowSchema(builder: SchemaBuilder): void {
  builder.inputType('SubjectInput', {
    fields: (t) => ({
      type: t.string({ required: true, description: 'page, document, design or navigation.' }),
      id: t.id({ required: true }),
      locale: t.string({ description: "A page's. The default is its source locale." }),
    }),
  });
  addQueries(builder);

  builder.mutationFields((t) => {
    const type = 'WorkflowStatus';
    const subject = t.arg({ type: 'SubjectInput', required: true });
    const comment = t.arg.string();
    const consent = { fingerprint: t.arg.string(), allowUnapproved: t.arg.boolean() };
    const submissionId = t.arg.id({
      description: 'Fails with CONFLICT when another one waits by now.',
    });
    const step = t.arg({ type: enumsOf(builder).scheduledStep, required: true });
    return {
      submitForApproval: t.field({
        type,
        args: { subject, comment, ...consent },
        resolve: thenStatus(submitForApproval),
      }),
      withdrawSubmission: t.field({
        type,
        args: { subject },
        resolve: thenStatus(withdrawSubmission),
      }),
      approveSubmission: t.field({
        type,
        args: { subject, submissionId, comment, publish: t.arg.boolean() },
        resolve: thenStatus(approveSubmission),
      }),
      rejectSubmission: t.field({
        type,
        args: { subject, submissionId, comment: t.arg.string({ required: true }) },
        resolve: thenStatus(rejectSubmission),
      }),
      schedule: t.field({
        type,
        description:
          'Replaces the schedule for that step. What goes live is the subject as it is now.',
        args: {
          subject,
          step,
          at: t.arg.string({ required: true, description: 'In ISO 8601 form, with an offset.' }),
          ...consent,
        },
        resolve: thenStatus(scheduleStep),
      }),
      cancelSchedule: t.field({
        type,
        args: { subject, step },
        resolve: thenStatus(cancelSchedule),
      }),
      checkOut: t.field({ type, args: { subject }, resolve: thenStatus(checkOut) }),
      checkIn: t.field({
        type,
        args: {
          subject,
          comment,
          isMajor: t.arg.boolean({
            description: 'Publishes it, or submits it where that takes approval.',
          }),
        },
        resolve: thenStatus(checkIn),
      }),
      discardCheckOut: t.field({ type, args: { subject }, resolve: thenStatus(discardCheckOut) }),
      takeOverCheckOut: t.field({ type, args: { subject }, resolve: thenStatus(takeOverCheckOut) }),
      restoreVersion: t.boolean({
        description: 'Makes a version the draft. Nothing goes live.',
        args: { subject, versionId: t.arg.id({ required: true }) },
        resolve: (_root, args, context) =>
          restoreVersion(context, { ...args, subject: keyOf(args.subject) }).then(() => true),
      }),
    };
  });
}
