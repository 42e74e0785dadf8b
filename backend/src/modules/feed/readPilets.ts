import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { containsWords, isAnyOf, isUuid } from '../../platform/database/expressions';
import { listSchema, readList, type ListInput } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { loadFailures, type Failure } from './failures';
import { findRollout, loadVersions, type Pilet, type PiletVersion, type Rollout } from './pilet';
import { isInScope } from './publishingTokens';
import { isInstalled } from './readFeed';
import { planRollback, type Rollback } from './releases';

export const versionStates = ['LIVE', 'PARTLY_RELEASED', 'STAGED', 'FORMER', 'WITHDRAWN'] as const;

export interface DescribedVersion extends PiletVersion {
  state: (typeof versionStates)[number];
  failures: Failure[];
}

export interface DescribedRollout extends Rollout {
  version: DescribedVersion;
  userName?: string;
  groups: { id: string; name: string }[];
}

export interface DescribedPilet extends Pilet {
  versions: DescribedVersion[];
  live?: DescribedVersion;
  rollout?: DescribedRollout;
  rollback?: Rollback;
}

function stateOf(
  version: PiletVersion,
  pilet: Pilet,
  rollout?: Rollout,
): DescribedVersion['state'] {
  if (version.id === pilet.liveVersionId) return 'LIVE';
  if (version.id === rollout?.versionId) return 'PARTLY_RELEASED';
  if (version.withdrawnAt) return 'WITHDRAWN';
  return version.releasedAt ? 'FORMER' : 'STAGED';
}

async function describeRollout(
  { db }: Context,
  rollout: Rollout,
  version: DescribedVersion,
): Promise<DescribedRollout> {
  const user = await db
    .selectFrom('users')
    .select('displayName')
    .where('id', '=', rollout.userId)
    .executeTakeFirst();
  const groups = await db
    .selectFrom('groups')
    .select(['id', 'name'])
    .where(isAnyOf('id', rollout.groupIds))
    .orderBy('name')
    .execute();
  return { ...rollout, version, userName: user?.displayName, groups };
}

export async function describePilet(context: Context, pilet: Pilet): Promise<DescribedPilet> {
  const { db } = context;
  const rollout = await findRollout(db, pilet.id);
  const failures = await loadFailures(db, pilet.id);
  const versions = (await loadVersions(db, pilet.id)).map((version) => ({
    ...version,
    state: stateOf(version, pilet, rollout),
    failures: failures.filter(({ versionId }) => versionId === version.id),
  }));
  const partial = versions.find(({ state }) => state === 'PARTLY_RELEASED');
  return {
    ...pilet,
    versions,
    live: versions.find(({ state }) => state === 'LIVE'),
    rollout: rollout && partial && (await describeRollout(context, rollout, partial)),
    rollback: planRollback(pilet, versions, rollout),
  };
}

export const piletSortKeys = { NAME: sql`name`, SOURCE: sql`is_built_in` };

export interface PiletFilter {
  search?: string | null;
  isBuiltIn?: boolean | null;
}

/** A publishing token sees its own pilets. Unless they are sorted, the built-in ones come last. */
export const listPilets = defineQuery({
  permission: 'pilets.read',
  schema: listSchema,
  async run(
    context,
    { filter, sort, ...page }: ListInput<PiletFilter, keyof typeof piletSortKeys>,
  ) {
    const { db } = context;
    const all = await db.selectFrom('pilets').select('name').execute();
    const names = all.map(({ name }) => name).filter((name) => isInScope(context, name));
    const pilets = db
      .selectFrom('pilets')
      .selectAll()
      .where(isInstalled)
      .where(isAnyOf('name', names))
      .where(containsWords(['name'], filter?.search ?? ''))
      .where(isAnyOf('isBuiltIn', filter?.isBuiltIn == null ? [true, false] : [filter.isBuiltIn]));
    const order = [piletSortKeys[sort?.by ?? 'SOURCE'], piletSortKeys.NAME];
    const list = await readList(pilets, { ...page, order, direction: sort?.direction ?? 'ASC' });
    const items = await Promise.all(list.items.map((pilet) => describePilet(context, pilet)));
    return { ...list, items };
  },
});

export const findPilet = defineQuery({
  permission: 'pilets.read',
  async run(context, { id, name }: { id?: string | null; name?: string | null }) {
    const pilet = await context.db
      .selectFrom('pilets')
      .selectAll()
      .where(isInstalled)
      .where(id ? isAnyOf('id', [id].filter(isUuid)) : isAnyOf('name', [name]))
      .executeTakeFirst();
    return pilet && isInScope(context, pilet.name) ? describePilet(context, pilet) : undefined;
  },
});
