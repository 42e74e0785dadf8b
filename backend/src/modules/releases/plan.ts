import { contentHash } from '../../platform/contentHash';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { loadCheckOuts } from '../workflow/exclusiveEditing';
import { fingerprintOf, hasNews, loadStandings, type Standing } from '../workflow/standing';
import { bySubject, keyOf, type Snapshot } from '../workflow/subject';
import { isApproved, isWaiting } from '../workflow/submissions';
import type { WorkflowType } from '../workflow/workflowType';
import { byType, loadContents, subjectsOf, type Contents, type Item } from './items';
import { lockOpenRelease, type Release } from './release';

export const plannedStates = [
  'BLOCKED',
  'REJECTED',
  'NEEDS_APPROVAL',
  'SUBMITTED',
  'READY',
  'UNCHANGED',
] as const;

export interface PlannedItem extends Item {
  state: (typeof plannedStates)[number];
  /** Why it is blocked or was rejected. */
  reason?: string | null;
  standing?: Standing;
}

/** What publishing a release would do now. */
export interface Plan extends Contents {
  release: Release;
  items: PlannedItem[];
  fingerprint: string;
}

type Locking = { lock?: boolean };

/** Where items of one type stand, given that those which are to be published go live together. */
export async function standingsOf(
  context: Context,
  items: readonly Item[],
  options?: Locking,
): Promise<Standing[]> {
  const taking = (step: Item['step']): Item[] => items.filter((item) => item.step === step);
  return [
    ...(await loadStandings(context, subjectsOf(taking('PUBLISH')), {
      ...options,
      together: true,
    })),
    ...(await loadStandings(context, subjectsOf(taking('UNPUBLISH')))),
  ];
}

export function snapshotsOf(standings: readonly Standing[]): Snapshot[] {
  return standings.flatMap(({ subjectId, locale, content }) =>
    content === undefined ? [] : { subjectId, locale, content },
  );
}

/** A type's check stops at the first fault, so a list that fails is halved until each one is found. */
async function brokenRules(
  context: Context,
  type: WorkflowType,
  snapshots: readonly Snapshot[],
): Promise<[string, string][]> {
  try {
    if (snapshots.length > 0) await type.check?.(context, snapshots);
    return [];
  } catch (error) {
    if (!(error instanceof WaystationError)) throw error;
    if (snapshots.length === 1) return snapshots.map((only) => [keyOf(only), error.message]);
    const half = Math.ceil(snapshots.length / 2);
    return [
      ...(await brokenRules(context, type, snapshots.slice(0, half))),
      ...(await brokenRules(context, type, snapshots.slice(half))),
    ];
  }
}

/** What keeps each from going live, whoever approves it. They are keyed by subject. */
async function problemsOf(
  context: Context,
  { allowUnapproved }: Release,
  type: WorkflowType,
  standings: readonly Standing[],
): Promise<Map<string, string>> {
  const problems = new Map(await brokenRules(context, type, snapshotsOf(standings)));
  for (const held of await loadCheckOuts(context.db, standings))
    if (held.holderId !== context.actor.id)
      problems.set(keyOf(held), `${held.holderName} has checked it out.`);
  for (const { obstacle, content, ...subject } of standings)
    if (obstacle && (content === undefined || !allowUnapproved))
      problems.set(keyOf(subject), obstacle.message);
  return problems;
}

function needsApproval(standing: Standing): boolean {
  const { workflowType, rule, submission, companions } = standing;
  if (workflowType.isPublishedOnly) return false;
  const isOwnMissing = rule.needs !== 'none' && hasNews(standing) && !isApproved(submission);
  return isOwnMissing || companions.some(needsApproval);
}

function judge(
  { step }: Item,
  standing?: Standing,
  problem?: string,
): Pick<PlannedItem, 'state' | 'reason'> {
  if (step === 'UNPUBLISH') return { state: standing?.live ? 'READY' : 'UNCHANGED' };
  if (!standing)
    return {
      state: 'BLOCKED',
      reason: 'It has been deleted. Bring it back, or remove it from the release.',
    };
  if (problem) return { state: 'BLOCKED', reason: problem };
  const { submission, hasChanges, companions } = standing;
  if (!needsApproval(standing))
    return { state: hasChanges || companions.length > 0 ? 'READY' : 'UNCHANGED' };
  if (submission?.state === 'REJECTED')
    return { state: 'REJECTED', reason: `${submission.decidedBy}: ${submission.reason}` };
  return { state: isWaiting(submission) ? 'SUBMITTED' : 'NEEDS_APPROVAL' };
}

export async function loadPlan(
  context: Context,
  release: Release,
  options?: Locking,
): Promise<Plan> {
  const contents = await loadContents(context, release, options);
  const items: PlannedItem[] = [];
  for (const [type, own] of byType(context, contents.items)) {
    const standingOf = bySubject(await standingsOf(context, own, options));
    const rising = own.flatMap((item) => (item.step === 'PUBLISH' && standingOf(item)) || []);
    const problems = await problemsOf(context, release, type, rising);
    for (const item of own) {
      const standing = standingOf(item);
      items.push({ ...item, standing, ...judge(item, standing, problems.get(keyOf(item))) });
    }
  }
  const prints = items.map(({ id, step, standing }) => [
    id,
    step,
    step === 'PUBLISH' && standing && fingerprintOf(standing),
  ]);
  const fingerprint = contentHash(JSON.stringify([release.allowUnapproved, prints]));
  return { ...contents, release, items, fingerprint };
}

/** Names a release, and perhaps the plan for it that the caller has seen. */
export interface SeenRelease {
  id: string;
  fingerprint?: string | null;
}

/** Locks a release and all that it holds. */
export async function lockPlan(context: Context, { id, fingerprint }: SeenRelease): Promise<Plan> {
  const plan = await loadPlan(context, await lockOpenRelease(context.db, id), { lock: true });
  if (!fingerprint || fingerprint === plan.fingerprint) return plan;
  throw new WaystationError(
    'CONFLICT',
    'Something in this release has changed since you saw it. Look at it again.',
  );
}
