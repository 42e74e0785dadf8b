import { sql } from 'kysely';
import { array, object } from 'yup';
import type { Context } from '../../platform/context';
import { fromExcluded, isAnyOf, isUuid } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { findSubjects, type TypedKey } from '../workflow/openSubjects';
import { idsOf, keyOf } from '../workflow/subject';
import { workflowTypeOf, type FoundSubject } from '../workflow/workflowType';
import { isVisible, type Item } from './items';
import { auditRelease, editReleases as permission, lockOpenRelease, type Release } from './release';

const maxItems = 1000;
const tooMany = `A release holds ${maxItems.toLocaleString('en')} items at most. Each locale of a page is one.`;

interface Addition {
  id: string;
  subjects: readonly TypedKey[];
  step: Item['step'];
  /** Also every other locale that a subject has been worked on in. */
  allLocales?: boolean | null;
}

function requireReleasable(context: Context, { subjects, step }: Addition): void {
  for (const name of new Set(subjects.map(({ type }) => type))) {
    const { noun, staysOutOfReleases, isPublishedOnly, goOffline } = workflowTypeOf(context, name);
    if (staysOutOfReleases)
      throw invalidField('subjects', `The ${noun} is published by itself, and not in a release.`);
    if (step === 'UNPUBLISH' && (isPublishedOnly || !goOffline))
      throw invalidField('step', `A ${noun} cannot be unpublished, only replaced.`);
  }
}

async function inAllLocales(
  context: Context,
  subjects: readonly FoundSubject[],
): Promise<FoundSubject[]> {
  const keys = await context.db
    .selectFrom('versions')
    .innerJoin('locales', 'tag', 'locale')
    .select(['subjectType as type', 'subjectId', 'locale'])
    .distinct()
    .where(isAnyOf('subjectId', idsOf(subjects)))
    .execute();
  return [...subjects, ...(await findSubjects(context, keys))];
}

/** What the release holds already takes the given step. */
export const addToRelease = defineOperation({
  permission,
  schema: object({ subjects: array().min(1, 'Name something to add.').max(maxItems, tooMany) }),
  async run(context, input: Addition): Promise<Release> {
    const { db } = context;
    const release = await lockOpenRelease(db, input.id);
    requireReleasable(context, input);
    const named = await findSubjects(context, input.subjects);
    const foundIds = new Set(idsOf(named));
    const missing = input.subjects.find(({ subjectId }) => !foundIds.has(subjectId.toLowerCase()));
    if (missing) {
      const { noun } = workflowTypeOf(context, missing.type);
      throw new WaystationError(
        'NOT_FOUND',
        `A ${noun} that was to be added does not exist. It may have been deleted.`,
      );
    }

    const all = input.allLocales ? await inAllLocales(context, named) : named;
    const subjects = [...new Map(all.map((subject) => [keyOf(subject), subject])).values()];
    if (subjects.length > maxItems) throw new WaystationError('TOO_LARGE', tooMany);
    const rows = subjects.map(({ type, subjectId, locale, title }) => ({
      releaseId: release.id,
      subjectType: type,
      subjectId,
      locale,
      title,
      step: input.step,
    }));
    await db
      .insertInto('releaseItems')
      .values(rows)
      .onConflict((conflict) =>
        conflict.columns(['releaseId', 'subjectId', 'locale']).doUpdateSet(fromExcluded(['step'])),
      )
      .execute();
    const { count } = await db
      .selectFrom('releaseItems')
      .select(sql<number>`count(*)`.as('count'))
      .where('releaseId', '=', release.id)
      .executeTakeFirstOrThrow();
    if (count > maxItems) throw new WaystationError('TOO_LARGE', tooMany);
    await auditRelease(context, 'add', release, { step: input.step, count: rows.length });
    return release;
  },
});

export const removeFromRelease = defineOperation({
  permission,
  async run(
    context,
    { id, itemIds }: { id: string; itemIds: readonly string[] },
  ): Promise<Release> {
    const release = await lockOpenRelease(context.db, id);
    const removed = await context.db
      .deleteFrom('releaseItems')
      .where('releaseId', '=', release.id)
      .where(isAnyOf('id', itemIds.filter(isUuid)))
      .where(isVisible(context))
      .returning('id')
      .execute();
    await auditRelease(context, 'remove', release, { count: removed.length });
    return release;
  },
});
