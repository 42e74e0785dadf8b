import { sql } from 'kysely';
import { number, object, string } from 'yup';
import { audit } from '../../platform/audit';
import type { Database } from '../../platform/database/connect';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { lockSite } from '../navigation/site';
import { rescheduleUpdates } from './planUpdates';
import { loadSettings, type VariationSettings } from './settings';

export interface SettingsEdits extends Partial<
  Omit<VariationSettings, 'revision' | 'fieldRevisions' | 'nextUpdateAt'>
> {
  siteId: string;
  baseRevision: number;
}

const weekdayMessage = 'A weekday is from 1 for Monday to 7 for Sunday.';

/** The database works the times out, so it has to know the zone. */
async function requireTimeZone(db: Database, name: string): Promise<void> {
  const { rows } = await sql`select from pg_timezone_names where name = ${name}`.execute(db);
  if (rows.length === 0)
    throw invalidField(
      'timeZone',
      `${quoted(name)} is no known time zone. Give one such as Europe/Berlin.`,
    );
}

/** Updates that are waiting follow the new settings. */
export const updateVariationSettings = defineOperation({
  permission: 'sites.manage',
  schema: object({
    weekday: number().min(1, weekdayMessage).max(7, weekdayMessage).nullable(),
    timeOfDay: string().matches(
      /^([01]\d|2[0-3]):[0-5]\d$/,
      'Write a time such as 06:00 or 18:30.',
    ),
  }),
  async run(
    context,
    { siteId: given, baseRevision, ...edits }: SettingsEdits,
  ): Promise<VariationSettings> {
    const { db } = context;
    const { id: siteId } = await lockSite(db, given);
    const current = (await loadSettings(db))(siteId);
    const changes = mergeEdits(current, edits, baseRevision);
    if (Object.keys(changes).length === 0) return current;
    if (changes.timeZone !== undefined) await requireTimeZone(db, changes.timeZone);

    await db
      .insertInto('variationSettings')
      .values({ siteId })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    await db.updateTable('variationSettings').set(changes).where('siteId', '=', siteId).execute();
    await rescheduleUpdates(db, siteId);
    await audit(context, {
      action: 'navigation.set-variations',
      subjectId: siteId,
      details: changes,
    });
    return (await loadSettings(db))(siteId);
  },
});
