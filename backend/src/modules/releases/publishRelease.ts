import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { publish, unpublish } from '../workflow/publishing';
import { byType, requireAllVisible, subjectsOf } from './items';
import { lockPlan, snapshotsOf, type Plan, type SeenRelease } from './plan';
import { enterState, publishReleases, type Release } from './release';

function requireReady(plan: Plan): void {
  requireAllVisible(plan);
  const blocked = plan.items.find(({ state }) => state === 'BLOCKED');
  if (blocked) {
    const message = `${quoted(blocked.title)} holds the release up. ${blocked.reason}`;
    throw new WaystationError('RELEASE_BLOCKED', message, { entityId: blocked.subjectId });
  }
  if (plan.items.every(({ state }) => state === 'UNCHANGED'))
    throw new WaystationError('CONFLICT', 'This release would change nothing on the live site.');
}

async function noteLiveVersions(
  { db }: Context,
  { id }: Release,
  column: 'formerVersionId' | 'releasedVersionId',
): Promise<void> {
  const liveVersion = sql<number | null>`(select version_id from publications
    where (subject_id, locale) = (release_items.subject_id, release_items.locale))`;
  await db
    .updateTable('releaseItems')
    .set(column, liveVersion)
    .where('releaseId', '=', id)
    .execute();
}

/** Each item goes the one way to the live site, so one that is refused there stops them all. */
export const publishRelease = defineOperation({
  permission: publishReleases,
  async run(context, seen: SeenRelease): Promise<Release> {
    const plan = await lockPlan(context, seen);
    requireReady(plan);
    const { release, items } = plan;
    const comment = `With the release ${quoted(release.name)}`;

    await noteLiveVersions(context, release, 'formerVersionId');
    for (const [type, own] of byType(
      context,
      items.filter(({ step }) => step === 'PUBLISH'),
    ))
      await publish(context, type, snapshotsOf(own.flatMap(({ standing }) => standing ?? [])), {
        comment,
      });
    for (const [type, own] of byType(
      context,
      items.filter(({ step }) => step === 'UNPUBLISH'),
    ))
      await unpublish(context, type, subjectsOf(own));
    await noteLiveVersions(context, release, 'releasedVersionId');
    return enterState(context, release, 'PUBLISHED');
  },
});
