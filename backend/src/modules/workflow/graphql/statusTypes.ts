import type { Context } from '../../../platform/context';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { hasAccess } from '../../identity/access/checkAccess';
import { closedTitle } from '../../identity/items';
import { changeKinds, compareContents, type FieldChange } from '../compareContents';
import type { CheckOut } from '../exclusiveEditing';
import type { Flag } from '../flags';
import { findSubjects } from '../openSubjects';
import type { Schedule } from '../schedules';
import { brokenRulesOf, fingerprintOf, type Standing } from '../standing';
import { workflowSteps, type WorkflowStatus } from '../status';
import { idsOf } from '../subject';
import type { Submission } from '../submissions';
import { loadVersions, numberOf } from '../versions';
import { enumsOf } from './enums';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    FieldChange: FieldChange;
    Submission: Submission;
    WorkflowFlag: Flag;
    WorkflowStatus: WorkflowStatus;
  }
}

async function changesOf(context: Context, standing: Standing): Promise<FieldChange[]> {
  const { live, content, workflowType, subjectId } = standing;
  const isVisible = await hasAccess(context, workflowType.readPermission, { id: subjectId });
  return content && isVisible ? compareContents(context, standing, live?.content, content) : [];
}

async function versionNumber({ db }: Context, id: number | null): Promise<string | undefined> {
  const [version] = id === null ? [] : await loadVersions(db, [id]);
  return version && numberOf(version);
}

function addParts(builder: SchemaBuilder): void {
  const kind = builder.enumType('FieldChangeKind', {
    description: 'FORMATTED has the same words, so its texts are markup.',
    values: changeKinds,
  });
  builder.objectType('FieldChange', {
    fields: (t) => ({
      key: t.exposeString('key'),
      label: t.exposeString('label'),
      kind: t.expose('kind', { type: kind }),
      before: t.exposeString('before'),
      after: t.exposeString('after'),
      locale: t.exposeString('locale', {
        nullable: true,
        description: "Where it is not the subject's.",
      }),
      isCode: t.boolean({ resolve: ({ isCode = false }) => isCode }),
    }),
  });
  const state = builder.enumType('SubmissionState', {
    values: ['SUBMITTED', 'APPROVED', 'REJECTED', 'WITHDRAWN'] as const,
  });
  builder.objectType('Submission', {
    fields: (t) => ({
      id: t.exposeID('id'),
      state: t.expose('state', { type: state }),
      isOutdated: t.exposeBoolean('isOutdated', { description: 'The subject has changed since.' }),
      comment: t.exposeString('comment', { nullable: true }),
      submittedBy: t.exposeString('submittedBy'),
      submittedAt: t.expose('submittedAt', { type: 'DateTime' }),
      reason: t.exposeString('reason', { nullable: true, description: "The approver's comment." }),
      decidedBy: t.exposeString('decidedBy', { nullable: true }),
      decidedAt: t.expose('decidedAt', { type: 'DateTime', nullable: true }),
    }),
  });
  builder.objectType('WorkflowFlag', {
    fields: (t) => ({
      state: t.expose('state', { type: enumsOf(builder).state }),
      locale: t.exposeString('locale', { description: 'Empty where there are no variations.' }),
    }),
  });
}

export function addStatusTypes(builder: SchemaBuilder): void {
  addParts(builder);
  const step = builder.enumType('WorkflowStep', {
    description: 'PUBLISH_DIRECTLY is publishing that skips a required approval.',
    values: workflowSteps,
  });
  const checkOut = builder.objectRef<CheckOut>('CheckOut').implement({
    fields: (t) => ({
      holderName: t.exposeString('holderName'),
      isOwn: t.boolean({ resolve: ({ holderId }, _args, { actor }) => holderId === actor.id }),
      since: t.expose('since', { type: 'DateTime' }),
    }),
  });
  const schedule = builder.objectRef<Schedule>('Schedule').implement({
    fields: (t) => ({
      step: t.expose('step', { type: enumsOf(builder).scheduledStep }),
      dueAt: t.expose('dueAt', { type: 'DateTime' }),
      version: t.string({
        nullable: true,
        description: 'The number of the version that goes live.',
        resolve: ({ versionId }, _args, context) => versionNumber(context, versionId),
      }),
      scheduledBy: t.string({ resolve: ({ requester }) => requester.name }),
      failure: t.exposeString('failure', { nullable: true }),
    }),
  });
  const companion = builder.objectRef<Standing>('WorkflowCompanion').implement({
    description: 'Something that is not live, and would go live with a subject.',
    fields: (t) => ({
      id: t.exposeID('subjectId'),
      title: t.exposeString('title'),
      link: t.expose('link', { type: 'StationLink' }),
      changes: t.field({
        type: ['FieldChange'],
        resolve: (standing, _args, context) => changesOf(context, standing),
      }),
    }),
  });
  builder.objectType('WorkflowStatus', {
    fields: (t) => ({
      steps: t.expose('steps', { type: [step], description: 'What the caller can do now.' }),
      isLive: t.boolean({ resolve: ({ live }) => live !== undefined }),
      hasChanges: t.exposeBoolean('hasChanges', {
        description: 'Publishing would change what is live.',
      }),
      sitesRequiringApproval: t.stringList({ resolve: ({ rule }) => rule.siteNames }),
      submission: t.expose('submission', {
        type: 'Submission',
        nullable: true,
        description: 'The latest, until it is published or withdrawn.',
      }),
      checkOut: t.expose('checkOut', { type: checkOut, nullable: true }),
      schedules: t.expose('schedules', { type: [schedule] }),
      obstacle: t.string({
        nullable: true,
        description: 'Why it is not ready. With `hasChanges`, `allowUnapproved` overrules it.',
        resolve: ({ obstacle }) => obstacle?.message,
      }),
      brokenRules: t.string({
        nullable: true,
        description: 'What has to be mended before it can be submitted or published.',
        resolve: (status, _args, context) => brokenRulesOf(context, status),
      }),
      changes: t.field({
        type: ['FieldChange'],
        description: 'What publishing would change.',
        resolve: (status, _args, context) => changesOf(context, status),
      }),
      companions: t.field({
        type: [companion],
        async resolve({ companions }, _args, context) {
          const seen = new Set(idsOf(await findSubjects(context, companions)));
          return companions.map((one) =>
            seen.has(one.subjectId) ? one : { ...one, title: closedTitle },
          );
        },
      }),
      fingerprint: t.string({
        description:
          'Of what publishing would put live. A step that is given an older one fails with CONFLICT.',
        resolve: fingerprintOf,
      }),
    }),
  });
}
