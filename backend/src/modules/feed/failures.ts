import { sql, type Selectable } from 'kysely';
import { reportActivity } from '../../platform/activity';
import { systemActor, type Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { isAnyOf, fromExcluded } from '../../platform/database/expressions';
import { defineOperation } from '../../platform/operations';
import { usersWhoMay } from '../identity/access/usersWhoMay';
import { ownUserId } from '../identity/ownUserId';
import { notify } from '../notices/notify';
import { findRollout, loadVersions, lockPilet, recordStep, type Pilet } from './pilet';
import { readFeed } from './readFeed';
import { planRollback, withdraw } from './releases';

export const failureKinds = ['DOWNLOAD', 'SETUP', 'TIMEOUT', 'RENDER', 'CONFLICT'] as const;

type FailureKind = Selectable<Tables['piletFailures']>['kind'];

export interface FailureReport {
  name: string;
  version: string;
  kind: FailureKind;
  message: string;
}

export interface Failure {
  versionId: string;
  kind: FailureKind;
  message: string;
  peopleCount: number;
  lastAt: Date;
}

/** One person may have a bad connection, and two may share it. */
const peopleToRollBack = 3;

const maxMessageLength = 500;

/** A conflict leaves the pilet running, so it is no reason. */
async function rollBackIfFailing(context: Context, pilet: Pilet, message: string): Promise<void> {
  const { db } = context;
  const rollout = await findRollout(db, pilet.id);
  if (!rollout) return;
  const failing = await db
    .selectFrom('piletFailures')
    .select('userId')
    .distinct()
    .where('versionId', '=', rollout.versionId)
    .where('kind', '<>', 'CONFLICT')
    .where('lastAt', '>=', rollout.startedAt)
    .execute();
  if (failing.length < peopleToRollBack) return;
  const rollback = planRollback(pilet, await loadVersions(db, pilet.id), rollout);
  if (!rollback) return;

  await withdraw(db, rollback);
  const { version, publisherId } = rollback.withdrawn;
  const reason = `it failed for ${failing.length} people`;
  const restored = rollback.restored?.version;
  await recordStep(context, 'roll-back', pilet, { version, restored, reason });
  const managers = await usersWhoMay(context, 'pilets.manage');
  await notify(context, {
    userIds: [...managers.map(({ id }) => id), ...(publisherId ? [publisherId] : [])],
    text: `${pilet.name} ${version} was rolled back, since ${reason}.`,
    detail: message,
    link: { station: 'pilet-details', segments: { piletId: pilet.id } },
  });
}

/** It counts only for a version that the caller is being served, and tells whether it did. */
export const reportPiletFailure = defineOperation({
  permission: 'portal.use',
  async run(context, { name, version, kind, ...report }: FailureReport): Promise<boolean> {
    const { db } = context;
    const served = (await readFeed(context, {})).find(
      (pilet) => pilet.name === name && pilet.version === version,
    );
    if (!served) return false;
    const pilet = await lockPilet(db, name);
    const message = report.message.slice(0, maxMessageLength).toWellFormed();
    await db
      .insertInto('piletFailures')
      .values({ versionId: served.versionId, userId: ownUserId(context), kind, message })
      .onConflict((conflict) =>
        conflict
          .columns(['versionId', 'userId', 'kind'])
          .doUpdateSet(fromExcluded(['message', 'lastAt'])),
      )
      .execute();
    await reportActivity(context, { topic: 'pilets', ids: [pilet.id] });
    await rollBackIfFailing({ ...context, actor: systemActor('Waystation') }, pilet, message);
    return true;
  },
});

/** Each different failure of a pilet's versions, the latest first. */
export function loadFailures(db: Database, piletIds: readonly string[]): Promise<Failure[]> {
  return db
    .selectFrom('piletFailures')
    .innerJoin('piletVersions', 'piletVersions.id', 'versionId')
    .select(['versionId', 'kind', 'message'])
    .select([sql<number>`count(*)`.as('peopleCount'), sql<Date>`max(last_at)`.as('lastAt')])
    .where(isAnyOf('piletId', piletIds))
    .groupBy(['versionId', 'kind', 'message'])
    .orderBy('lastAt', 'desc')
    .execute();
}
