import { localeName } from '@waystation/translation';
import { sql, type SqlBool } from 'kysely';
import { object } from 'yup';
import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import type { Database } from '../../../platform/database/connect';
import { isUuid } from '../../../platform/database/expressions';
import { insertRows } from '../../../platform/database/insertRows';
import { invalidField } from '../../../platform/errors';
import { selectionSchema, type Selection } from '../../../platform/lists';
import { counted } from '../../../platform/messages';
import { defineOperation, defineQuery } from '../../../platform/operations';
import { parseInstant } from '../../../platform/parseInstant';
import { filterAccessible, requireAccess } from '../../identity/access/checkAccess';
import { usersWhoMay } from '../../identity/access/usersWhoMay';
import { findActor } from '../../identity/actors';
import { notify } from '../../notices/notify';
import type { EntityKey } from '../definitions';
import type { EntityLocalization } from '../entity';
import { selectedRows, type LocalizationFilter } from '../localizationRows';
import { linkToDetails } from '../openLocalization';

export interface Assignment {
  userId: string;
  assignee: string;
  assignedBy: string;
  dueAt: Date | null;
}

interface AssignInput {
  selection: Selection<LocalizationFilter>;
  /** Left out, the work is taken away from whoever has it. */
  userId?: string | null;
  dueAt?: string | null;
}

type Work = EntityKey & { id: string; sourceId: number; locale: string; title: string };

export function loadAssignment(
  db: Database,
  { entity, locale }: EntityLocalization,
): Promise<(Assignment & { assignerId: string | null }) | undefined> {
  return db
    .selectFrom('translationAssignments')
    .innerJoin('users', 'users.id', 'userId')
    .select(['userId', 'displayName as assignee', 'assignerId', 'assignedBy', 'dueAt'])
    .where((row) => row.and({ sourceId: entity.sourceId, locale }))
    .executeTakeFirst();
}

/** Everyone who may translate anything. */
export const listTranslators = defineQuery({
  permission: 'localization.assign',
  run: async (context) =>
    (await usersWhoMay(context, 'localization.translate', 'anywhere')).sort((one, other) =>
      one.displayName.localeCompare(other.displayName),
    ),
});

async function requireAbleTo(
  context: Context,
  userId: string,
  work: readonly Work[],
): Promise<void> {
  const actor = isUuid(userId) && (await findActor(context, userId));
  if (!actor) throw invalidField('userId', 'There is no such person.');
  const able = new Set(
    await filterAccessible({ ...context, actor }, 'localization.translate', work),
  );
  const beyond = work.find((one) => !able.has(one));
  if (!beyond) return;
  throw invalidField(
    'userId',
    `${actor.name} may not translate “${beyond.title}” into ${localeName(beyond.locale)}.`,
  );
}

function tell(
  context: Context,
  userId: string,
  [first, ...others]: readonly [Work, ...Work[]],
): Promise<void> {
  const isOne = others.length === 0;
  const what = isOne
    ? `“${first.title}” in ${localeName(first.locale)}`
    : counted(others.length + 1, 'translation');
  return notify(context, {
    userIds: [userId],
    text: `${context.actor.name} assigned ${what} to you.`,
    link: isOne ? linkToDetails(first) : { station: 'assigned-localizations' },
  });
}

/** Gives work to one person, all or none, and says how many localizations that is. */
export const assignLocalizations = defineOperation({
  permission: 'localization.assign',
  schema: object({ selection: selectionSchema }),
  async run(context, { selection, userId, ...input }: AssignInput): Promise<number> {
    const { db, actor } = context;
    const dueAt = input.dueAt ? parseInstant(input.dueAt, 'dueAt') : null;
    const [first, ...others]: Work[] = await selectedRows(context, selection)
      .select(['serviceId', 'entityType', 'entityId', 'entityId as id', 'source.id as sourceId'])
      .select(['source.title', 'locales.tag as locale'])
      .orderBy('source.id')
      .orderBy('locales.tag')
      .execute();
    if (!first) return 0;
    const work = [first, ...others] as const;
    await requireAccess(context, 'localization.assign', work);

    if (userId) {
      await requireAbleTo(context, userId, work);
      const rows = work.map(({ sourceId, locale }) => ({
        sourceId,
        locale,
        userId,
        dueAt,
        assignerId: actor.id,
        assignedBy: actor.name,
      }));
      await insertRows(db, 'translationAssignments', rows, { replacing: ['sourceId', 'locale'] });
      await tell(context, userId, work);
    } else {
      const selected = selectedRows(context, selection).select(['source.id', 'locales.tag']);
      await db
        .deleteFrom('translationAssignments')
        .where(sql<SqlBool>`(source_id, locale) in ${selected}`)
        .execute();
    }
    await audit(
      context,
      work.map(({ serviceId, entityType, entityId, locale }) => ({
        action: 'localization.assign',
        subjectId: entityId,
        details: { serviceId, entityType, locale, userId, dueAt },
      })),
    );
    return work.length;
  },
});
