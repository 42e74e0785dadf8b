import { sql, type Expression, type SqlBool } from 'kysely';
import { contentHash } from '../../platform/contentHash';
import type { Actor, Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import { defineQuery } from '../../platform/operations';
import type { FeedEntry } from './packages/readPilet';
import type { Rollout } from './pilet';

export interface ServedPilet {
  name: string;
  config: Record<string, unknown>;
  versionId: string;
  version: string;
  fingerprint: string;
  entry: FeedEntry;
}

/** Leaves out a built-in pilet that this release does not have, or has switched off. */
export const isInstalled: Expression<SqlBool> = sql`(not is_built_in or shipped_version_id is not null)`;

/** From 0 to 99. A person keeps their place for a pilet, so a larger share only adds people. */
function placeOf(userId: string, piletName: string): number {
  return parseInt(contentHash(`${piletName} ${userId}`).slice(0, 8), 16) % 100;
}

function isReached({ rights }: Actor, piletName: string, rollout: Rollout): boolean {
  if (!rights) return false;
  const { id, groupIds } = rights.person;
  return (
    rollout.userId === id ||
    rollout.groupIds.some((groupId) => groupIds.includes(groupId)) ||
    placeOf(id, piletName) < rollout.percentage
  );
}

/** A role that someone has only on part of a site counts too. */
function mayLoad({ rights }: Actor, roles: readonly string[]): boolean {
  if (!rights || rights.isAdministrator || roles.length === 0) return true;
  const held = [...rights.person.roles, ...rights.person.rules.flatMap((rule) => rule.roles)];
  return roles.some((role) => held.includes(role));
}

/** The version of each pilet that the caller gets. Safe mode has only what this release came with. */
export const readFeed = defineQuery({
  permission: 'portal.use',
  async run({ db, actor }: Context, { isSafeMode }: { isSafeMode?: boolean }) {
    const [pilets, rollouts] = await Promise.all([
      db
        .selectFrom('pilets')
        .selectAll()
        .where(isInstalled)
        .where('isDisabled', '=', false)
        .execute(),
      db.selectFrom('piletRollouts').selectAll().execute(),
    ]);
    const versionIds = pilets
      .filter(({ roles }) => mayLoad(actor, roles))
      .map(({ id, name, liveVersionId, shippedVersionId }) => {
        if (isSafeMode) return shippedVersionId;
        const rollout = rollouts.find(({ piletId }) => piletId === id);
        return rollout && isReached(actor, name, rollout) ? rollout.versionId : liveVersionId;
      });
    const served: ServedPilet[] = await db
      .selectFrom('piletVersions')
      .innerJoin('pilets', 'pilets.id', 'piletId')
      .select(['name', 'config', 'version', 'fingerprint', 'entry'])
      .select('piletVersions.id as versionId')
      .where(isAnyOf('piletVersions.id', versionIds))
      .orderBy('name')
      .execute();
    return served;
  },
});
