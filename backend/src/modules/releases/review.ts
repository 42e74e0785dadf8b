import type { Context } from '../../platform/context';
import { publishDirectly } from '../workflow/clearance';
import { approvable, permitted, rejectable, submittable } from './approveRelease';
import type { Contents } from './items';
import { loadOutcome, type Outcome, type ReleasedItem } from './outcome';
import { loadPlan, type Plan, type PlannedItem } from './plan';
import { editReleases, publishReleases, type Release } from './release';

export const releaseSteps = [
  'SUBMIT',
  'APPROVE',
  'REJECT',
  'PUBLISH',
  'PUBLISH_DIRECTLY',
  'ROLL_BACK',
] as const;

type ReleaseStep = (typeof releaseSteps)[number];

export type ReviewedItem = PlannedItem | ReleasedItem;

/** A release as one person finds it now. */
export interface Review extends Contents {
  items: ReviewedItem[];
  /** What they can do. */
  steps: ReleaseStep[];
  fingerprint?: string;
}

async function mayPublishAll(
  context: Context,
  { items, hasHiddenItems }: Plan | Outcome,
): Promise<boolean> {
  if (hasHiddenItems || !context.actor.can(publishReleases)) return false;
  const existing = items.filter(({ subject }) => subject);
  return (
    (await permitted(context, existing, ({ permission }) => permission)).length === existing.length
  );
}

async function stepsOf(context: Context, plan: Plan): Promise<ReleaseStep[]> {
  const { items } = plan;
  const pending = items.filter(({ state }) => state !== 'READY' && state !== 'UNCHANGED');
  const canPublish =
    items.some(({ state }) => state !== 'UNCHANGED') &&
    items.every(({ state }) => state !== 'BLOCKED') &&
    (await mayPublishAll(context, plan));
  const exempt = await permitted(context, pending, () => publishDirectly);
  const offered: Partial<Record<ReleaseStep, boolean>> = {
    SUBMIT: context.actor.can(editReleases) && (await submittable(context, items)).length > 0,
    APPROVE: (await approvable(context, items)).length > 0,
    REJECT: (await rejectable(context, items)).length > 0,
    PUBLISH: canPublish && pending.length === 0,
    PUBLISH_DIRECTLY: canPublish && pending.length > 0 && exempt.length === pending.length,
  };
  return releaseSteps.filter((step) => offered[step]);
}

export async function reviewRelease(context: Context, release: Release): Promise<Review> {
  if (release.state === 'PUBLISHED') {
    const outcome = await loadOutcome(context, release);
    return { ...outcome, steps: (await mayPublishAll(context, outcome)) ? ['ROLL_BACK'] : [] };
  }
  const plan = await loadPlan(context, release);
  return { ...plan, steps: await stepsOf(context, plan) };
}
