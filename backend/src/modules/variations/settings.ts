import { sql, type Selectable } from 'kysely';
import type { Database, Tables } from '../../platform/database/connect';

export const updateModes = ['AUTOMATIC', 'SCHEDULED', 'MANUAL'] as const;

export interface VariationSettings extends Omit<
  Selectable<Tables['variationSettings']>,
  'siteId' | 'updatedAt'
> {
  /** Null unless updates are scheduled. */
  nextUpdateAt: Date | null;
}

const defaults: VariationSettings = {
  updateMode: 'AUTOMATIC',
  weekday: null,
  timeOfDay: '06:00',
  timeZone: 'UTC',
  recreatesDeleted: false,
  copiesPictures: false,
  notifiesTranslators: false,
  revision: 1,
  fieldRevisions: {},
  nextUpdateAt: null,
};

/** Counted in the zone's own days, so that the hour holds when its clocks change. */
const nextUpdateAt = sql<Date | null>`(
  select min(at) from generate_series(0, 7) as ahead,
    lateral (select (now() at time zone time_zone)::date + ahead) as coming (day),
    lateral (select (day + time_of_day::time) at time zone time_zone) as planned (at)
  where update_mode = 'SCHEDULED' and at > now() and coalesce(weekday = extract(isodow from day), true))`;

/** Gives the settings of a site, by its id. */
export async function loadSettings(db: Database): Promise<(siteId: string) => VariationSettings> {
  const rows = await db
    .selectFrom('variationSettings')
    .selectAll()
    .select(nextUpdateAt.as('nextUpdateAt'))
    .execute();
  return (siteId) => rows.find((row) => row.siteId === siteId) ?? defaults;
}
