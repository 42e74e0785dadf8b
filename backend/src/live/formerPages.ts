import { sql } from 'kysely';
import type { Database } from '../platform/database/connect';
import type { Place } from './addresses';

const maxCandidates = 10;

/** The pages that have been at a path, the latest first. Each may be anywhere by now, or gone. */
export async function findFormerPages(
  db: Database,
  { site, locale }: Place,
  segments: readonly string[],
): Promise<string[]> {
  const name = segments.at(-1);
  if (name === undefined) return [];
  const above = segments.slice(0, -1);
  const leftAt = (path: readonly string[]): unknown => sql`
    select element_id as page_id, is_standard, left_at from former_paths
    where site_id = ${site?.settings.id ?? null} and locale = ${locale} and md5(path) = md5(${`/${path.join('/')}`})`;

  // A page's name can follow its node's path, and either of the two may have changed.
  const { rows } = await sql<{ pageId: string }>`
    with renamed as (select page_id, left_at from former_page_names where name = ${name})
    select page_id from (
      select page_id, left_at from (${leftAt(segments)}) as node where is_standard
      union all
      select page_id, left_at from (${leftAt(above)}) as node where page_id in (
        select page_id from renamed union all select id from pages where name = ${name} and deleted_at is null)
      union all
      select page_id, left_at from renamed where ${above.length === 0} or exists (
        select from live_assignments
        where page_id = renamed.page_id and node_id = ${site?.nodeAt(above, locale)?.id ?? null})
    ) as former
    group by page_id order by max(left_at) desc limit ${maxCandidates}`.execute(db);
  return rows.map(({ pageId }) => pageId);
}
