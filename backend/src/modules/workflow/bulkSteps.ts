import type { Context } from '../../platform/context';
import { requirePermission } from '../../platform/operations';
import { validate } from '../../platform/validation';
import { startBulkRun, type BulkRun } from '../bulkRuns/bulkRuns';
import type { BulkTask, BulkWords } from '../bulkRuns/bulkTask';
import { approve, publishDirectly } from './clearance';
import { approveAll, rejectAll, requireReason } from './deciding';
import { findSubjects } from './openSubjects';
import { publish, unpublish } from './publishing';
import { loadStandings, readySnapshotOf, type Standing } from './standing';
import { commentSchema, type Commented } from './steps';
import { isApproved } from './submissions';
import { submitAll } from './submitting';
import { workflowTypeOf } from './workflowType';

export const bulkSteps = [
  'SUBMIT',
  'APPROVE',
  'REJECT',
  'PUBLISH',
  'PUBLISH_DIRECTLY',
  'UNPUBLISH',
] as const;

export type BulkStep = (typeof bulkSteps)[number];

export interface BulkInput extends Commented {
  step: BulkStep;
  /** Without it, the source of each. */
  locale?: string | null;
}

const words: Record<BulkStep, BulkWords> = {
  SUBMIT: { doing: 'Submitting', done: 'Submitted' },
  APPROVE: { doing: 'Approving', done: 'Approved' },
  REJECT: { doing: 'Rejecting', done: 'Rejected' },
  PUBLISH: { doing: 'Publishing', done: 'Published' },
  PUBLISH_DIRECTLY: { doing: 'Publishing', done: 'Published' },
  UNPUBLISH: { doing: 'Unpublishing', done: 'Unpublished' },
};

/** Takes a step for locked subjects, and says for how many there was something to do. */
type Step = (context: Context, standings: readonly Standing[], input: Commented) => Promise<number>;

const publishAll: Step = async (context, standings, input) => {
  const due = standings.filter((one) => one.hasChanges || !one.live || one.companions.length > 0);
  const snapshots = due.map((one) =>
    readySnapshotOf(one, { allowUnapproved: isApproved(one.submission) }),
  );
  if (due[0]) await publish(context, due[0].workflowType, snapshots, input);
  return due.length;
};

const steps: Record<BulkStep, Step> = {
  SUBMIT: submitAll,
  APPROVE: approveAll,
  REJECT: rejectAll,
  PUBLISH_DIRECTLY: publishAll,
  /** Even someone who may skip approval has to ask for that. */
  PUBLISH({ actor, ...context }, standings, input) {
    const can = (permission: string): boolean =>
      permission !== publishDirectly && actor.can(permission);
    return publishAll({ ...context, actor: { ...actor, can } }, standings, input);
  },
  async UNPUBLISH(context, standings) {
    const live = standings.filter((one) => one.live);
    if (live[0]) await unpublish(context, live[0].workflowType, live);
    return live.length;
  },
};

export const takeBulkStep: BulkTask<BulkInput & { type: string }> = {
  name: 'workflow.step',
  async run(context, ids, input) {
    const keys = ids.map((subjectId) => ({ ...input, subjectId }));
    const subjects = await findSubjects(context, keys, { lock: true });
    const standings = await loadStandings(context, subjects, { lock: true });
    return { doneCount: await steps[input.step](context, standings, input) };
  },
  async describe(context, ids, input) {
    const keys = ids.map((subjectId) => ({ ...input, subjectId }));
    return (await findSubjects(context, keys)).map((found) => ({ ...found, id: found.subjectId }));
  },
};

/** Has a worker take one step for many subjects. Each is judged by itself, as a single one would be. */
export async function startBulkStep(
  context: Context,
  type: string,
  { step, locale, comment }: BulkInput,
  select: () => Promise<string[]>,
): Promise<BulkRun> {
  const { editPermission, permission } = workflowTypeOf(context, type);
  const isDecision = step === 'APPROVE' || step === 'REJECT';
  requirePermission(
    context,
    step === 'SUBMIT' ? editPermission : isDecision ? approve : permission,
  );
  validate({ comment }, commentSchema);
  if (step === 'REJECT') requireReason({ comment });
  const input = { type, step, locale, comment };
  return startBulkRun(context, takeBulkStep, {
    type,
    input,
    itemIds: await select(),
    ...words[step],
  });
}
