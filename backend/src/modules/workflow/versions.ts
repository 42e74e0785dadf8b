import { sql, type RawBuilder, type Selectable } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { isAnyOf, jsonb } from '../../platform/database/expressions';
import { requireNotCheckedOut } from './exclusiveEditing';
import { isOfSubjects, type Snapshot, type Subject } from './subject';
import { markOutdated } from './submissions';

export type Version = Selectable<Tables['versions']>;

/** Saves by one person within this time are one version. */
const foldMinutes = 10;

export function numberOf({ major, minor }: Pick<Version, 'major' | 'minor'>): string {
  return `${major}.${minor}`;
}

/** The snapshots as a table `given`, each beside its subject's newest version `latest`. */
export function besideLatest(snapshots: readonly Snapshot[]): RawBuilder<unknown> {
  const rows = snapshots.map(({ subjectId, locale, content }) => ({
    id: subjectId,
    locale,
    content,
  }));
  return sql`
    jsonb_to_recordset(${jsonb(rows)}) as given (id uuid, locale text, content jsonb)
    left join lateral (
      select * from versions where subject_id = given.id and locale = given.locale
      order by major desc, minor desc limit 1
    ) as latest on true`;
}

/**
 * Records changed drafts of locked subjects as minor versions. Every save comes through here, so this
 * is where a check-out is enforced and a submission is outdated. A save that `replaces` work, as an
 * upload does, is never folded, so that the work can be had back.
 */
export async function saveVersions(
  context: Context,
  subjectType: string,
  drafts: readonly Snapshot[],
  { replaces = false } = {},
): Promise<void> {
  const { db, actor } = context;
  await requireNotCheckedOut(context, drafts);
  await markOutdated(db, drafts);
  const folds = sql`${sql.lit(!replaces)} and not latest.is_sealed and latest.author_id = ${actor.id}
    and latest.created_at > now() - make_interval(mins => ${foldMinutes})`;
  await sql`
    insert into versions (subject_type, subject_id, locale, major, minor, content, is_sealed, author_id, author_name)
    select ${subjectType}, given.id, given.locale, coalesce(latest.major, 0),
      case when ${folds} then latest.minor else coalesce(latest.minor, 0) + 1 end,
      given.content, false, ${actor.id}, ${actor.name}
    from ${besideLatest(drafts)}
    on conflict (subject_id, locale, major, minor)
      do update set content = excluded.content, saved_at = excluded.saved_at`.execute(db);
}

/**
 * Gives each snapshot of a locked subject a version that never changes: the newest, if that says just
 * the same, and otherwise a new minor one.
 */
export async function sealVersions(
  { db, actor }: Context,
  subjectType: string,
  snapshots: readonly Snapshot[],
  comment?: string | null,
): Promise<Version[]> {
  const { rows } = await sql<Version>`
    insert into versions (subject_type, subject_id, locale, major, minor, content, is_sealed, comment, author_id, author_name)
    select ${subjectType}, given.id, given.locale, coalesce(latest.major, 0),
      case when latest.content = given.content and (latest.minor > 0 or exists (
        select from publications where version_id = latest.id)) then latest.minor
      else coalesce(latest.minor, 0) + 1 end,
      given.content, true, ${comment || null}, ${actor.id}, ${actor.name}
    from ${besideLatest(snapshots)}
    on conflict (subject_id, locale, major, minor) do update
      set is_sealed = true, comment = nullif(concat_ws(E'\\n', versions.comment, excluded.comment), '')
    returning *`.execute(db);
  return rows;
}

export function loadVersions(db: Database, ids: readonly number[]): Promise<Version[]> {
  return db.selectFrom('versions').selectAll().where(isAnyOf('id', ids)).orderBy('id').execute();
}

/** The version that visitors see, for those of the subjects that are live. */
export function loadLiveVersions(db: Database, subjects: readonly Subject[]): Promise<Version[]> {
  return db
    .selectFrom('publications')
    .innerJoin('versions', 'versions.id', 'publications.versionId')
    .selectAll('versions')
    .where(isOfSubjects('publications', subjects))
    .execute();
}
