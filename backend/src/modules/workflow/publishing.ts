import { sql } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { requirePermission } from '../../platform/operations';
import { besideLatest, type Snapshot, type Subject } from './versions';

/** What the workflow needs to know of a type in order to publish it. */
export interface Publishable<Content> {
  type: string;
  permission: string;
  /** Puts snapshots where the live site reads them. */
  goLive(context: Context, snapshots: readonly Snapshot<Content>[]): Promise<void>;
}

export interface Publication extends Subject {
  version: number;
  publishedAt: Date;
  publishedBy: string;
}

/**
 * The one way to the live site. Each snapshot that differs from what is live becomes the next major
 * version. The caller has locked the subjects.
 */
export async function publish<Content>(
  context: Context,
  { type, permission, goLive }: Publishable<Content>,
  snapshots: readonly Snapshot<Content>[],
): Promise<void> {
  if (snapshots.length === 0) return;
  requirePermission(context, permission);
  const { db, actor } = context;
  const { rows: added } = await sql<Subject>`
    with added as (
      insert into versions (subject_type, subject_id, locale, major, minor, content, author_id, author_name)
      select ${type}, given.id, given.locale, coalesce(latest.major, 0) + 1, 0, given.content, ${actor.id}, ${actor.name}
      from ${besideLatest(snapshots)}
      where given.content is distinct from (
        select content from publications join versions on versions.id = version_id
        where publications.subject_id = given.id and publications.locale = given.locale)
      returning subject_id, locale, id
    )
    insert into publications (subject_id, locale, version_id) table added
    on conflict (subject_id, locale) do update set version_id = excluded.version_id
    returning subject_id, locale`.execute(db);
  if (added.length === 0) return;

  const keyOf = ({ subjectId, locale }: Subject): string => `${subjectId} ${locale}`;
  const addedKeys = new Set(added.map(keyOf));
  await goLive(
    context,
    snapshots.filter((snapshot) => addedKeys.has(keyOf(snapshot))),
  );
  await audit(
    context,
    added.map(({ subjectId, locale }) => ({
      action: 'workflow.publish',
      subjectId,
      details: { type, locale },
    })),
  );
}

/** Records that subjects are no longer live. Their versions stay. */
export async function unpublish(
  context: Context,
  { type, permission }: Pick<Publishable<unknown>, 'type' | 'permission'>,
  subjects: readonly Subject[],
): Promise<void> {
  if (subjects.length === 0) return;
  requirePermission(context, permission);
  const ids = subjects.map(({ subjectId }) => subjectId);
  const locales = subjects.map(({ locale }) => locale);
  const removed = await context.db
    .deleteFrom('publications')
    .where(
      sql<boolean>`(subject_id, locale) in (select * from unnest(${ids}::uuid[], ${locales}::text[]))`,
    )
    .returning(['subjectId', 'locale'])
    .execute();
  await audit(
    context,
    removed.map(({ subjectId, locale }) => ({
      action: 'workflow.unpublish',
      subjectId,
      details: { type, locale },
    })),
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
  limit?: number,
): Promise<Content[]> {
  const versions = await db
    .selectFrom('versions')
    .select('content')
    .where('subjectId', '=', subjectId)
    .where('locale', '=', locale)
    .where('minor', '=', 0)
    .orderBy('major', 'desc')
    .limit(limit ?? null)
    .execute();
  return versions.map(({ content }) => content as Content);
}
