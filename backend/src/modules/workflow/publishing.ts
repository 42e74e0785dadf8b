import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { requireAccess } from '../identity/access/checkAccess';
import { auditStep } from './auditStep';
import { requireClearance, type Candidate, type Cleared } from './clearance';
import { requireNotCheckedOut } from './exclusiveEditing';
import { composeReady, requireSubject } from './openSubjects';
import { bySubject, isOfSubjects, itemOf, type Subject, type TypedSubject } from './subject';
import { besideLatest, type Version } from './versions';
import { workflowTypeOf, type Companion, type Publishable } from './workflowType';

export interface Publication extends Subject {
  version: number;
  versionId: number;
  publishedAt: Date;
  publishedBy: string;
}

/** A subject that went live or offline. */
export interface LiveChange extends TypedSubject {
  /** The major version that is live now, or null when none is. */
  version: number | null;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** Runs in the transaction in which subjects went live or offline. */
    onLiveChanges?: (context: Context, changes: readonly LiveChange[]) => Promise<void>;
  }
}

interface PublishOptions {
  /** For the history. */
  comment?: string | null;
  /** Versions to publish for companions, in place of their present drafts. */
  pinned?: readonly Version[];
  isCompanion?: boolean;
}

async function report(
  context: Context,
  verb: string,
  changes: readonly LiveChange[],
): Promise<void> {
  if (changes.length === 0) return;
  await auditStep(context, verb, changes, ({ version }) => ({ version: version ?? undefined }));
  for (const plugin of context.plugins) await plugin.onLiveChanges?.(context, changes);
}

async function addMajorVersions(
  { db, actor }: Context,
  type: string,
  snapshots: readonly (Candidate & Cleared)[],
  comment: string | null,
): Promise<LiveChange[]> {
  const changes: LiveChange[] = [];
  for (const [clearance, own] of groupBy(snapshots, (one) => one.clearance)) {
    const { rows } = await sql<LiveChange>`
      with added as (
        insert into versions (subject_type, subject_id, locale, major, minor, content, is_sealed, clearance, comment, author_id, author_name)
        select ${type}, given.id, given.locale, coalesce(latest.major, 0) + 1, 0, given.content, true,
          ${clearance}, ${comment}, ${actor.id}, ${actor.name}
        from ${besideLatest(own)}
        returning *
      ), published as (
        insert into publications (subject_id, locale, version_id) select subject_id, locale, id from added
        on conflict (subject_id, locale) do update set version_id = excluded.version_id
      ), fulfilled as (
        delete from schedules using added, versions as planned
        where (schedules.subject_id, schedules.locale) = (added.subject_id, added.locale)
          and planned.id = schedules.version_id and planned.content = added.content
      ), settled as (
        update submissions set is_open = false from added, versions as submitted
        where (submissions.subject_id, submissions.locale) = (added.subject_id, added.locale) and is_open
          and submitted.id = submissions.version_id and (is_outdated or submitted.content = added.content)
      )
      select subject_type as type, subject_id, locale, major as version from added`.execute(db);
    changes.push(...rows);
  }
  return changes;
}

async function publishCompanions(
  context: Context,
  companions: readonly Companion[],
  { pinned = [] }: PublishOptions,
): Promise<void> {
  const pinnedOf = bySubject(pinned);
  for (const [name, own] of groupBy(companions, ({ type }) => type)) {
    const type = workflowTypeOf(context, name);
    const found = await type.find(context, own, { lock: true });
    // Someone may have published one while this waited for its lock.
    const liveOf = bySubject(
      await loadPublications(
        context.db,
        found.map(({ subjectId }) => subjectId),
      ),
    );
    const drafts = await composeReady(
      context,
      type,
      found.filter((one) => !liveOf(one)),
    );
    const candidates = drafts.map((draft) => {
      const version = pinnedOf(draft);
      return version ? { ...version, version } : draft;
    });
    await publish(context, type, candidates, { isCompanion: true });
  }
}

/** Checks the permission, check-outs, the type's rules and approval. It writes nothing. */
export async function requirePublishable<Content>(
  context: Context,
  publishable: Publishable<Content>,
  candidates: readonly Candidate<Content>[],
): Promise<(subject: Subject) => Cleared> {
  await requireAccess(context, publishable.permission, candidates.map(itemOf));
  // A stored version is finished work, whoever has the draft now.
  const drafts = candidates.filter(({ version }) => !version);
  await requireNotCheckedOut(context, drafts);
  await publishable.check?.(context, candidates);
  return requireClearance(context, publishable, candidates);
}

/**
 * The one way to the live site, for single, bulk, scheduled and imported publishing alike.
 * Each snapshot that differs from what is live becomes the next major version. The caller has locked
 * the subjects.
 *
 * @example await publish(context, type, await composeReady(context, type, subjects));
 */
export async function publish<Content>(
  context: Context,
  publishable: Publishable<Content>,
  candidates: readonly Candidate<Content>[],
  options: PublishOptions = {},
): Promise<void> {
  if (candidates.length === 0) return;
  const { comment, isCompanion = false } = options;
  const clearedOf = await requirePublishable(context, publishable, candidates);
  const companions = (await publishable.companionsOf?.(context, candidates)) ?? [];

  const snapshots = candidates.map((one) => ({ ...one, ...clearedOf(one), isCompanion }));
  const changed = snapshots.filter(({ isChange }) => isChange);
  const changes = await addMajorVersions(context, publishable.type, changed, comment || null);
  await publishable.goLive(context, snapshots);
  await publishCompanions(context, companions, options);
  await report(context, 'publish', changes);
}

/** Puts a stored version live, as a schedule or a rollback does. The draft stays as it is. */
export async function publishVersion(
  context: Context,
  version: Version,
  options?: PublishOptions,
): Promise<void> {
  await requireSubject(context, { ...version, type: version.subjectType }, { lock: true });
  const type = workflowTypeOf(context, version.subjectType);
  await publish(context, type, [{ ...version, version }], options);
}

/** Takes locked subjects off the live site. Their versions stay. */
export async function unpublish(
  context: Context,
  publishable: Pick<Publishable, 'type' | 'permission' | 'goOffline'>,
  subjects: readonly Subject[],
): Promise<void> {
  if (subjects.length === 0) return;
  const { type, permission, goOffline } = publishable;
  await requireAccess(context, permission, subjects.map(itemOf));
  if (!goOffline)
    throw new WaystationError('INVALID_INPUT', `The ${type} cannot be unpublished, only replaced.`);
  const removed = await context.db
    .deleteFrom('publications')
    .where(isOfSubjects('publications', subjects))
    .returning(['subjectId', 'locale'])
    .execute();
  if (removed.length === 0) return;
  await goOffline(context, removed);
  await report(
    context,
    'unpublish',
    removed.map((subject) => ({ ...subject, type, version: null })),
  );
}

export function loadPublications(
  db: Database,
  subjectIds: readonly string[],
): Promise<Publication[]> {
  return db
    .selectFrom('publications')
    .innerJoin('versions', 'versions.id', 'publications.versionId')
    .select([
      'versions.subjectId',
      'versions.locale',
      'versionId',
      'major as version',
      'createdAt as publishedAt',
      'authorName as publishedBy',
    ])
    .where(isAnyOf('publications.subjectId', subjectIds))
    .execute();
}

/** Every version of a subject that has ever been live, the newest first. */
export async function loadPublished<Content>(
  db: Database,
  { subjectId, locale }: Subject,
): Promise<Content[]> {
  const versions = await db
    .selectFrom('versions')
    .select('content')
    .where('subjectId', '=', subjectId)
    .where('locale', '=', locale)
    .where('minor', '=', 0)
    .orderBy('major', 'desc')
    .execute();
  return versions.map(({ content }) => content as Content);
}
