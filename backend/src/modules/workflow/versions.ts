import { sql, type RawBuilder } from 'kysely';
import type { Context } from '../../platform/context';
import { jsonb } from '../../platform/database/expressions';

/** A thing that has versions, in one locale. The locale is empty where it has no variations. */
export interface Subject {
  subjectId: string;
  locale: string;
}

export interface Snapshot<Content> extends Subject {
  content: Content;
}

/** Saves by one person within this time are one version. */
const foldMinutes = 10;

/** The snapshots as a table `given`, each beside its subject's newest version `latest`. */
export function besideLatest(snapshots: readonly Snapshot<unknown>[]): RawBuilder<unknown> {
  const rows = snapshots.map(({ subjectId, locale, content }) => ({
    id: subjectId,
    locale,
    content,
  }));
  return sql`
    jsonb_to_recordset(${jsonb(rows)}) as given (id uuid, locale text, content jsonb)
    left join lateral (
      select major, minor, author_id, created_at from versions
      where subject_id = given.id and locale = given.locale
      order by major desc, minor desc limit 1
    ) as latest on true`;
}

/**
 * Records drafts as minor versions. The caller has locked their subjects. A save that `replaces`
 * work, as restoring does, is never folded, so that the work can be had back.
 */
export async function saveVersions(
  { db, actor }: Context,
  subjectType: string,
  drafts: readonly Snapshot<unknown>[],
  { replaces = false } = {},
): Promise<void> {
  const folds = sql`${sql.lit(!replaces)} and latest.minor > 0 and latest.author_id = ${actor.id}
    and latest.created_at > now() - make_interval(mins => ${foldMinutes})`;
  await sql`
    insert into versions (subject_type, subject_id, locale, major, minor, content, author_id, author_name)
    select ${subjectType}, given.id, given.locale, coalesce(latest.major, 0),
      case when ${folds} then latest.minor else coalesce(latest.minor, 0) + 1 end,
      given.content, ${actor.id}, ${actor.name}
    from ${besideLatest(drafts)}
    on conflict (subject_id, locale, major, minor) do update set content = excluded.content`.execute(
    db,
  );
}
