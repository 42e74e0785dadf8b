import { sql } from 'kysely';
import { readList } from '../../platform/lists';
import { isAccessible } from '../identity/access/isAccessible';
import type { WorkList } from '../notices/myWork';
import { approve } from '../workflow/clearance';
import { isVisible } from './items';
import { linkTo, readReleases } from './release';

/** A translation that builds on its source's draft can be approved nowhere but in its release. */
export const waitingReleases: WorkList = {
  title: 'Releases to approve',
  permission: approve,
  async read(context, limit) {
    const { db, actor } = context;
    const waiting = db
      .selectFrom('releaseItems')
      .select('releaseId')
      .where('step', '=', 'PUBLISH')
      .where(isVisible(context))
      .where(isAccessible(context, approve, 'subjectId'))
      .where(
        sql<boolean>`(subject_id, locale) in (
          select subject_id, locale from submissions
          where is_open and not is_outdated and state = 'SUBMITTED' and ${actor.id}::uuid <> all(author_ids))`,
      );
    const { items, totalCount } = await readList(
      db
        .selectFrom('releases')
        .selectAll()
        .where(sql.lit(actor.can(readReleases)))
        .where('state', '!=', 'PUBLISHED')
        .where('id', 'in', waiting),
      { order: [sql`state_since`, sql`id`], direction: 'ASC', limit },
    );
    return {
      totalCount,
      items: items.map((release) => ({
        title: release.name,
        detail: release.description,
        link: linkTo(release),
      })),
    };
  },
};
