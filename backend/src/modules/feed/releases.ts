import { sql } from 'kysely';
import semver from 'semver';
import { array, number, object } from 'yup';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { fromExcluded, isAnyOf, isUuid } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation, requirePermission } from '../../platform/operations';
import { findRollout, loadVersions, lockPilet, makeLive, recordStep } from './pilet';
import type { Pilet, PiletVersion, Rollout } from './pilet';
import { requireInScope } from './publishingTokens';

export const audiences = ['ME', 'GROUPS', 'PERCENTAGE', 'EVERYONE'] as const;

export interface ReleaseInput {
  name: string;
  version: string;
  audience: (typeof audiences)[number];
  groupIds?: string[] | null;
  percentage?: number | null;
}

/** Plugin teams have no say over a pilet that is built in or pinned. */
export async function lockForChange(context: Context, name: string): Promise<Pilet> {
  requireInScope(context, name);
  const pilet = await lockPilet(context.db, name);
  if (pilet.isBuiltIn) requirePermission(context, 'pilets.manage');
  if (pilet.isPinned && !context.actor.can('pilets.manage')) {
    const message = `${name} is pinned, so only an administrator can change it.`;
    throw new WaystationError('FORBIDDEN', message);
  }
  return pilet;
}

async function endRollout(db: Database, piletId: string): Promise<void> {
  await db.deleteFrom('piletRollouts').where('piletId', '=', piletId).execute();
}

/** A partly released version carries on if it is higher, as when an old line gets a fix. */
export async function releaseToEveryone(db: Database, released: PiletVersion): Promise<void> {
  const { piletId } = released;
  const rollout = await findRollout(db, piletId);
  const partial = (await loadVersions(db, piletId)).find(({ id }) => id === rollout?.versionId);
  if (partial && !semver.gt(partial.version, released.version)) await endRollout(db, piletId);
  await makeLive(db, released);
}

async function requireGroups(db: Database, ids: readonly string[]): Promise<string[]> {
  if (ids.length === 0) throw invalidField('groupIds', 'Choose at least one group.');
  const groups = await db
    .selectFrom('groups')
    .select('id')
    .where(isAnyOf('id', ids.filter(isUuid)))
    .execute();
  if (groups.length === new Set(ids).size) return groups.map(({ id }) => id);
  throw invalidField('groupIds', 'One of these groups does not exist any more.');
}

type Reach = Pick<Rollout, 'userId' | 'groupIds' | 'percentage'>;

async function reachOf({ db, actor }: Context, input: ReleaseInput): Promise<Reach> {
  const nobody = { userId: null, groupIds: [], percentage: 0 };
  if (input.audience === 'GROUPS')
    return { ...nobody, groupIds: await requireGroups(db, input.groupIds ?? []) };
  if (input.audience === 'PERCENTAGE') return { ...nobody, percentage: input.percentage ?? 0 };
  if (actor.id) return { ...nobody, userId: actor.id };
  const message = `"${actor.name}" is no user. To release to yourself, set WAYSTATION_TOKEN to a token of your own.`;
  throw new WaystationError('INVALID_INPUT', message);
}

async function startRollout(
  db: Database,
  { id: versionId, piletId }: PiletVersion,
  reach: Reach,
): Promise<void> {
  // Only a wider audience for the same version keeps the start, from which failures count.
  await db
    .deleteFrom('piletRollouts')
    .where('piletId', '=', piletId)
    .where('versionId', '<>', versionId)
    .execute();
  await db
    .insertInto('piletRollouts')
    .values({ piletId, versionId, ...reach })
    .onConflict((conflict) =>
      conflict.column('piletId').doUpdateSet(fromExcluded(['userId', 'groupIds', 'percentage'])),
    )
    .execute();
  await db
    .updateTable('piletVersions')
    .set({ withdrawnAt: null })
    .where('id', '=', versionId)
    .execute();
}

const percentageRule = 'A percentage is a whole number from 1 to 100.';

/** Each release replaces the audience of the one before, unless that was everyone. */
export const releasePilet = defineOperation({
  permission: 'pilets.release',
  schema: object({
    groupIds: array().max(100, 'Choose 100 groups at most.').nullable(),
    percentage: number()
      .min(1, percentageRule)
      .max(100, percentageRule)
      .nullable()
      .when('audience', { is: 'PERCENTAGE', then: (given) => given.required(percentageRule) }),
  }),
  async run(context, input: ReleaseInput): Promise<Pilet> {
    const { db } = context;
    const { name, version, audience } = input;
    const pilet = await lockForChange(context, name);
    const chosen = (await loadVersions(db, pilet.id)).find((other) => other.version === version);
    if (!chosen)
      throw new WaystationError('NOT_FOUND', `${name} has no version ${quoted(version)}.`);
    if (chosen.id === pilet.liveVersionId)
      throw new WaystationError('CONFLICT', `${name} ${version} is released to everyone already.`);

    if (audience === 'EVERYONE') {
      await releaseToEveryone(db, chosen);
      await recordStep(context, 'release', pilet, { version, to: 'everyone' });
    } else {
      const reach = await reachOf(context, input);
      await startRollout(db, chosen, reach);
      const to = { ME: reach.userId, GROUPS: reach.groupIds, PERCENTAGE: `${reach.percentage}%` };
      await recordStep(context, 'release', pilet, { version, to: to[audience] });
    }
    return lockPilet(db, name);
  },
});

export interface Rollback {
  withdrawn: PiletVersion;
  /** What its people get instead. A partly released first version has nothing before it. */
  restored?: PiletVersion;
}

/** What a rollback would do now, if anything. */
export function planRollback(
  { liveVersionId }: Pilet,
  versions: readonly PiletVersion[],
  rollout?: Rollout,
): Rollback | undefined {
  const live = versions.find(({ id }) => id === liveVersionId);
  const partial = versions.find(({ id }) => id === rollout?.versionId);
  if (partial) return { withdrawn: partial, restored: live };
  const [restored] = versions
    .filter((version) => version !== live && version.releasedAt)
    .sort((one, other) => Number(other.releasedAt) - Number(one.releasedAt));
  return live && restored && { withdrawn: live, restored };
}

export async function withdraw(db: Database, { withdrawn, restored }: Rollback): Promise<void> {
  await endRollout(db, withdrawn.piletId);
  await db
    .updateTable('piletVersions')
    .set({ withdrawnAt: sql`now()`, releasedAt: null })
    .where('id', '=', withdrawn.id)
    .execute();
  if (restored) await makeLive(db, restored);
}

/** With a `version`, it refuses to withdraw any other, so two people cannot go back two steps. */
export const rollBackPilet = defineOperation({
  permission: 'pilets.release',
  async run(context, { name, version }: { name: string; version?: string | null }) {
    const { db } = context;
    const pilet = await lockForChange(context, name);
    const versions = await loadVersions(db, pilet.id);
    const rollback = planRollback(pilet, versions, await findRollout(db, pilet.id));
    if (version && version !== rollback?.withdrawn.version) {
      const message = `${name} has changed in the meantime, so ${quoted(version)} was not rolled back.`;
      throw new WaystationError('CONFLICT', message);
    }
    if (!rollback) {
      const message = `${name} has no earlier release to go back to. Disable it to take it out of the portal.`;
      throw new WaystationError('CONFLICT', message);
    }
    await withdraw(db, rollback);
    const { withdrawn, restored } = rollback;
    await recordStep(context, 'roll-back', pilet, {
      version: withdrawn.version,
      restored: restored?.version,
    });
    return rollback;
  },
});
