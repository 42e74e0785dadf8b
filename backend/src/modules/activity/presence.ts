import { sql } from 'kysely';
import { object, string } from 'yup';
import { reportActivity } from '../../platform/activity';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { defineOperation } from '../../platform/operations';
import { ownUserId } from '../identity/ownUserId';
import { visibleIds } from './topics';

/** One station in one tab, from opening it to leaving it. */
export interface Visit {
  visitId: string;
  topic: string;
  id: string;
  place?: string;
}

interface Person {
  id: string;
  name: string;
  places: string[];
}

/** A browser reports twice a minute, and from a hidden tab only once. */
const silentSince = sql<Date>`now() - interval '90 seconds'`;

const maxVisitsPerUser = 100;

const text = string().max(500, '${path} has at most 500 characters.');

async function tellOthers(context: Context, subjectId: string): Promise<void> {
  const others = await context.db
    .selectFrom('visits')
    .select('userId')
    .where('subjectId', '=', subjectId)
    .where('userId', '!=', ownUserId(context))
    .execute();
  const userIds = others.map(({ userId }) => userId);
  await reportActivity(context, { topic: 'presence', ids: [], userIds });
}

/** A page's editor and its translator come by different topics, and each is checked by its own. */
async function readOthers(context: Context, subjectId: string): Promise<Person[]> {
  const visits = await context.db
    .selectFrom('visits')
    .innerJoin('users', 'users.id', 'visits.userId')
    .select(['userId', 'displayName', 'topic', 'place'])
    .where('subjectId', '=', subjectId)
    .where('userId', '!=', ownUserId(context))
    .where('seenAt', '>', silentSince)
    .where('isDisabled', '=', false)
    .orderBy('displayName')
    .orderBy('place')
    .execute();
  const hidden = new Set<string>();
  for (const topic of new Set(visits.map(({ topic }) => topic)))
    if ((await visibleIds(context, topic, [subjectId])).length === 0) hidden.add(topic);

  const shown = visits.filter(({ topic }) => !hidden.has(topic));
  return [...groupBy(shown, ({ userId }) => userId)].map(([id, own]) => ({
    id,
    name: own[0]?.displayName ?? '',
    places: [...new Set(own.flatMap(({ place }) => place ?? []))],
  }));
}

async function forgetOldestVisits({ db }: Context, userId: string): Promise<void> {
  await sql`
    delete from visits where user_id = ${userId} and id in (
      select id from visits where user_id = ${userId} order by seen_at desc offset ${maxVisitsPerUser})`.execute(
    db,
  );
}

/** Begins or prolongs a visit, and answers with who else is there. */
export const reportVisit = defineOperation({
  permission: 'portal.use',
  schema: object({
    visitId: text.required(),
    topic: text.required(),
    id: text.required(),
    place: text,
  }),
  async run(context, { visitId, topic, id: subjectId, place }: Visit): Promise<Person[]> {
    const userId = ownUserId(context);
    if ((await visibleIds(context, topic, [subjectId])).length === 0)
      throw new WaystationError('FORBIDDEN', 'You may not see this, nor who has it open.');
    // Two who arrive together would otherwise each miss the other.
    await sql`select pg_advisory_xact_lock(hashtext('visits'), hashtext(${subjectId}))`.execute(
      context.db,
    );
    const { isNew } = await context.db
      .insertInto('visits')
      .values({ userId, id: visitId, topic, subjectId, place })
      .onConflict((conflict) =>
        conflict.columns(['userId', 'id']).doUpdateSet({ seenAt: sql`now()` }),
      )
      .returning(sql<boolean>`began_at = seen_at`.as('isNew'))
      .executeTakeFirstOrThrow();
    if (isNew) {
      await forgetOldestVisits(context, userId);
      await tellOthers(context, subjectId);
    }
    return readOthers(context, subjectId);
  },
});

export const endVisit = defineOperation({
  permission: 'portal.use',
  async run(context, visitId: string): Promise<void> {
    const ended = await context.db
      .deleteFrom('visits')
      .where('userId', '=', ownUserId(context))
      .where('id', '=', visitId)
      .returning('subjectId')
      .executeTakeFirst();
    if (ended) await tellOthers(context, ended.subjectId);
  },
});

export async function forgetSilentVisits({ db }: Context): Promise<void> {
  await db.deleteFrom('visits').where('seenAt', '<', silentSince).execute();
}
