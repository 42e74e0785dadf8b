import { sql, type RawBuilder, type Selectable } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { fixedQuery } from '../../platform/database/fixedQuery';
import { requireNotCheckedOut } from './exclusiveEditing';
import { isOfSubjects, type Snapshot, type Subject } from './subject';
import { markOutdated } from './submissions';

export type Version = Selectable<Tables['versions']>;

/** Saves by one person within this time are one version. */
const foldMinutes = 10;

export function numberOf({ major, minor }: Pick<Version, 'major' | 'minor'>): string {
  return `${major}.${minor}`;
}

function asRows(snapshots: readonly Snapshot[]): string {
  return JSON.stringify(
    snapshots.map(({ subjectId: id, locale, content }) => ({ id, locale, content })),
  );
}

function rowsBesideLatest(rows: string): RawBuilder<unknown> {
  return sql`
    jsonb_to_recordset(${rows}) as given (id uuid, locale text, content jsonb)
    left join lateral (
      select * from versions where subject_id = given.id and locale = given.locale
      order by major desc, minor desc limit 1
    ) as latest on true`;
}

/** The snapshots as a table `given`, each beside its subject's newest version `latest`. */
export function besideLatest(snapshots: readonly Snapshot[]): RawBuilder<unknown> {
  return rowsBesideLatest(asRows(snapshots));
}

/** It also says whether the subjects have what most have not, so that a save need not ask. */
const addMinorVersions = fixedQuery(
  (_db, type: string, rows: string, mayFold: boolean, authorId: string | null, author: string) =>
    sql<{ hasCheckOut: boolean; hasSubmission: boolean }>`
      with saved as (
        insert into versions (subject_type, subject_id, locale, major, minor, content, is_sealed, author_id, author_name)
        select ${type}, given.id, given.locale, coalesce(latest.major, 0),
          case when ${mayFold} and not latest.is_sealed and latest.author_id = ${authorId}
            and latest.created_at > now() - make_interval(mins => ${sql.lit(foldMinutes)})
          then latest.minor else coalesce(latest.minor, 0) + 1 end,
          given.content, false, ${authorId}, ${author}
        from ${rowsBesideLatest(rows)}
        on conflict (subject_id, locale, major, minor)
          do update set content = excluded.content, saved_at = excluded.saved_at
        returning subject_id, locale)
      select exists (select from saved join check_outs using (subject_id, locale)) as has_check_out,
        exists (select from saved join submissions using (subject_id, locale) where is_open) as has_submission`,
);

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
  const { rows } = await db.executeQuery(
    addMinorVersions(db, subjectType, asRows(drafts), !replaces, actor.id ?? null, actor.name),
  );
  if (rows[0]?.hasCheckOut) await requireNotCheckedOut(context, drafts);
  if (rows[0]?.hasSubmission) await markOutdated(db, drafts);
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
