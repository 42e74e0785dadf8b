// A release has no approval of its own. These take the workflow's steps for all of its items at once.
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { defineOperation, type Operation } from '../../platform/operations';
import { filterAccessible } from '../identity/access/checkAccess';
import { approve } from '../workflow/clearance';
import { approveAll, decidedWith, isBarredFrom, rejectAll } from '../workflow/deciding';
import type { Standing } from '../workflow/standing';
import { commentSchema, type Commented } from '../workflow/steps';
import { bySubject, itemOf } from '../workflow/subject';
import { submitAll } from '../workflow/submitting';
import type { WorkflowType } from '../workflow/workflowType';
import { byType } from './items';
import { lockPlan, standingsOf, type PlannedItem, type SeenRelease } from './plan';
import { auditRelease, editReleases, linkTo, type Release } from './release';

/** Those of the items on which the caller has the permission that their type names. */
export async function permitted<
  Given extends Pick<PlannedItem, 'subjectType' | 'subjectId' | 'locale'>,
>(
  context: Context,
  items: readonly Given[],
  permissionOf: (type: WorkflowType) => string,
): Promise<Given[]> {
  const allowed: Given[] = [];
  for (const [type, own] of byType(context, items)) {
    const asked = own.map((item) => ({ ...itemOf(item), item }));
    allowed.push(
      ...(await filterAccessible(context, permissionOf(type), asked)).map(({ item }) => item),
    );
  }
  return allowed;
}

type Choice = (context: Context, items: readonly PlannedItem[]) => Promise<PlannedItem[]>;

export const submittable: Choice = (context, items) => {
  const due = items.filter(({ state }) => state === 'NEEDS_APPROVAL' || state === 'REJECTED');
  return permitted(context, due, ({ editPermission }) => editPermission);
};

export const rejectable: Choice = (context, items) => {
  const waiting = items.filter(({ state }) => state === 'SUBMITTED');
  return permitted(context, waiting, () => approve);
};

export const approvable: Choice = async (context, items) =>
  (await rejectable(context, items)).filter(
    ({ standing }) => standing && !decidedWith(standing).some((one) => isBarredFrom(context, one)),
  );

function defineReleaseStep(
  verb: string,
  permission: string,
  choose: Choice,
  take: (context: Context, standings: Standing[], input: Commented) => Promise<number>,
): Operation<SeenRelease & Commented, Release> {
  return defineOperation({
    permission,
    schema: commentSchema,
    async run(context, { comment, ...seen }) {
      const { release, items } = await lockPlan(context, seen);
      const chosen = bySubject(await choose(context, items));
      const input = { comment, allowUnapproved: release.allowUnapproved };
      let count = 0;
      for (const [, own] of byType(context, items)) {
        if (!own.some(chosen)) continue;
        // Read again, since a document may be an item and also go along with a page.
        const standings = (await standingsOf(context, own))
          .filter(chosen)
          .map((standing) => ({ ...standing, link: linkTo(release) }));
        count += await take(context, standings, input);
      }
      if (count === 0)
        throw new WaystationError('CONFLICT', `This release has nothing for you to ${verb}.`);
      await auditRelease(context, verb, release, { count });
      return release;
    },
  });
}

export const submitRelease = defineReleaseStep('submit', editReleases, submittable, submitAll);
export const approveRelease = defineReleaseStep('approve', approve, approvable, approveAll);
export const rejectRelease = defineReleaseStep('reject', approve, rejectable, rejectAll);
