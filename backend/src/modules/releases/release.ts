import type { Selectable } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { notify } from '../notices/notify';
import type { StationLink } from '../notices/stationLink';

export type Release = Selectable<Tables['releases']>;

export const readReleases = 'releases.read';
export const editReleases = 'releases.edit';
export const publishReleases = 'releases.publish';

export function linkTo({ id }: Release): StationLink {
  return { station: 'release-details', segments: { releaseId: id } };
}

export function loadRelease(
  db: Database,
  id: string,
  { lock = false } = {},
): Promise<Release | undefined> {
  return db
    .selectFrom('releases')
    .selectAll()
    .where(isAnyOf('id', [id].filter(isUuid)))
    .$if(lock, (query) => query.forNoKeyUpdate())
    .executeTakeFirst();
}

export async function requireRelease(
  db: Database,
  id: string,
  options?: { lock?: boolean },
): Promise<Release> {
  const release = await loadRelease(db, id, options);
  if (release) return release;
  throw new WaystationError('NOT_FOUND', 'This release does not exist. It may have been deleted.');
}

/** Locks a release that is still to go live. One that was rolled back is such a one again. */
export async function lockOpenRelease(db: Database, id: string): Promise<Release> {
  const release = await requireRelease(db, id, { lock: true });
  if (release.state !== 'PUBLISHED') return release;
  const message = `${release.stateBy} has already published the release ${quoted(release.name)}.`;
  throw new WaystationError('CONFLICT', message);
}

export function auditRelease(
  context: Context,
  verb: string,
  { id, name }: Release,
  details: Record<string, unknown> = {},
): Promise<void> {
  return audit(context, {
    action: `releases.${verb}`,
    subjectId: id,
    details: { name, ...details },
  });
}

const verbs = {
  PUBLISHED: { action: 'publish', past: 'published' },
  ROLLED_BACK: { action: 'roll-back', past: 'rolled back' },
};

/** Records that a release went live or was taken back, and tells whoever made it. */
export async function enterState(
  context: Context,
  release: Release,
  state: keyof typeof verbs,
): Promise<Release> {
  const { db, actor } = context;
  await auditRelease(context, verbs[state].action, release);
  await notify(context, {
    userIds: release.creatorId ? [release.creatorId] : [],
    text: `${actor.name} ${verbs[state].past} the release “${release.name}”.`,
    link: linkTo(release),
  });
  return db
    .updateTable('releases')
    .set({ state, stateSince: new Date(), stateBy: actor.name })
    .where('id', '=', release.id)
    .returningAll()
    .executeTakeFirstOrThrow();
}
