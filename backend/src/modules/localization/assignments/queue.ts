import { localeName } from '@waystation/translation';
import { sql, type SqlBool } from 'kysely';
import { readList } from '../../../platform/lists';
import { counted } from '../../../platform/messages';
import { defineQuery } from '../../../platform/operations';
import type { WorkList } from '../../notices/myWork';
import { summarized, type LocalizationSummary } from '../listLocalizations';
import { localizationRows, waitsForCaller } from '../localizationRows';
import { linkToDetails, openLocalization, type LocalizationKey } from '../openLocalization';

/** Assigned work leaves the list when it is done, and comes back when its source changes. */
export const assignedWork: WorkList = {
  title: 'Translations assigned to you',
  permission: 'localization.translate',
  link: { station: 'assigned-localizations' },
  async read(context, limit) {
    if (!context.actor.id) return { items: [], totalCount: 0 };
    const rows = localizationRows(context, { assigneeId: context.actor.id }).where(
      waitsForCaller(context),
    );
    const order = [sql`assignment.due_at`, sql`source.id`, sql`locales.tag`];
    const { items, totalCount } = await readList(summarized(rows), {
      order,
      direction: 'ASC',
      limit,
    });
    return {
      totalCount,
      items: items.map((item) => ({
        title: `${item.entityTitle} (${localeName(item.locale)})`,
        detail: `${counted(item.wordCount, 'word')}, from ${item.assignedBy}`,
        dueAt: item.dueAt,
        link: linkToDetails(item),
      })),
    };
  },
};

/**
 * What waits for the caller after this entity, in the same locale: their own work by its due date,
 * and then what is assigned to nobody. After the last comes the first.
 */
export const findNextLocalization = defineQuery({
  permission: 'localization.read',
  async run(context, key: LocalizationKey): Promise<LocalizationSummary | undefined> {
    const { entity, locale } = await openLocalization(context, key);
    const isOwn = sql<SqlBool>`coalesce(assignment.user_id = ${context.actor.id}::uuid, false)`;
    const place = sql`row(not ${isOwn}, coalesce(assignment.due_at, 'infinity'), source.id)`;
    const present = localizationRows(context, { locale })
      .select(place.as('place'))
      .where('source.id', '=', entity.sourceId);
    return summarized(localizationRows(context, { locale }))
      .where(waitsForCaller(context))
      .where(sql<SqlBool>`(assignment.user_id is null or ${isOwn})`)
      .where('source.id', '<>', entity.sourceId)
      .orderBy(sql`${place} < coalesce(${present}, ${place})`)
      .orderBy(place)
      .limit(1)
      .executeTakeFirst();
  },
});
