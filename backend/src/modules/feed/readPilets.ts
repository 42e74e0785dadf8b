import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { containsWords, isAnyOf, isUuid } from '../../platform/database/expressions';
import { groupBy } from '../../platform/groupBy';
import { listSchema, readList, type ListInput } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { loadFailures, type Failure } from './failures';
import { loadVersions, type Pilet, type PiletVersion, type Rollout } from './pilet';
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

function loadRollouts(
  db: Database,
  piletIds: readonly string[],
): Promise<Omit<DescribedRollout, 'version'>[]> {
  return db
    .selectFrom('piletRollouts')
    .selectAll()
    .select([
      sql<string | undefined>`(select display_name from users where id = user_id)`.as('userName'),
      sql<DescribedRollout['groups']>`to_json(array(
        select json_build_object('id', id, 'name', name) from groups where id = any(group_ids) order by name))`.as(
        'groups',
      ),
    ])
    .where(isAnyOf('piletId', piletIds))
    .execute();
}

/** Loads what any of these pilets is described with. */
async function describerOf(
  { db }: Context,
  pilets: readonly Pilet[],
): Promise<(pilet: Pilet) => DescribedPilet> {
  const ids = pilets.map(({ id }) => id);
  const rollouts = await loadRollouts(db, ids);
  const failures = groupBy(await loadFailures(db, ids), ({ versionId }) => versionId);
  const stored = groupBy(await loadVersions(db, ...ids), ({ piletId }) => piletId);
  return (pilet) => {
    const rollout = rollouts.find(({ piletId }) => piletId === pilet.id);
    const versions = (stored.get(pilet.id) ?? []).map((version) => ({
      ...version,
      state: stateOf(version, pilet, rollout),
      failures: failures.get(version.id) ?? [],
    }));
    const partial = versions.find(({ state }) => state === 'PARTLY_RELEASED');
    return {
      ...pilet,
      versions,
      live: versions.find(({ state }) => state === 'LIVE'),
      rollout: rollout && partial && { ...rollout, version: partial },
      rollback: planRollback(pilet, versions, rollout),
    };
  };
}

export async function describePilet(context: Context, pilet: Pilet): Promise<DescribedPilet> {
  return (await describerOf(context, [pilet]))(pilet);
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
    return { ...list, items: list.items.map(await describerOf(context, list.items)) };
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
