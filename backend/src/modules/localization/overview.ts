import { sql, type RawBuilder } from 'kysely';
import { defineQuery } from '../../platform/operations';
import type { EntityType } from './definitions';
import { localizationRows, stateFilters } from './localizationRows';
import { applyNewest } from './outbox';

export type OverviewState = Exclude<keyof typeof stateFilters, 'UNFINISHED'>;

export interface Tally {
  state: OverviewState;
  /** As many as the Explorer lists for this state. */
  entityCount: number;
  /** Their words that are in this state. */
  wordCount: number;
}

/** One entity type in one locale. */
export interface OverviewCell extends EntityType {
  typeTitle: string;
  locale: string;
  entityCount: number;
  wordCount: number;
  approvedWordCount: number;
  tallies: Tally[];
}

const allWords = sql`coalesce(
  untranslated_words + review_pending_words + approved_words + rejected_words + outdated_words, source.word_count)`;

const wordsIn: Record<OverviewState, RawBuilder<unknown>> = {
  UNTRANSLATED: sql`coalesce(untranslated_words, source.word_count)`,
  OUTDATED: sql`outdated_words`,
  REJECTED: sql`rejected_words`,
  REVIEW_PENDING: sql`review_pending_words`,
  APPROVED: allWords,
  LIVE: allWords,
};

const tallies = (Object.keys(wordsIn) as OverviewState[]).map(
  (state) => sql`json_build_object(
    'state', ${sql.lit(state)},
    'entityCount', count(*) filter (where ${stateFilters[state]}),
    'wordCount', coalesce(sum(${wordsIn[state]}) filter (where ${stateFilters[state]}), 0))`,
);

export const readOverview = defineQuery({
  permission: 'localization.read',
  async run(context): Promise<OverviewCell[]> {
    await applyNewest(context, 20);
    const cells = await localizationRows(context)
      .select(['serviceId', 'entityType', 'definition.title as typeTitle', 'locales.tag as locale'])
      .select([
        sql<number>`count(*)`.as('entityCount'),
        sql<number>`sum(${allWords})`.as('wordCount'),
        sql<number>`coalesce(sum(approved_words), 0)`.as('approvedWordCount'),
        sql<Tally[]>`json_build_array(${sql.join(tallies)})`.as('tallies'),
        sql<boolean>`bool_or(source.live_locales is not null)`.as('isPublished'),
      ])
      .groupBy(['definition.id', 'locales.tag'])
      .orderBy('definition.title')
      .orderBy('definition.id')
      .orderBy('locales.tag')
      .execute();
    return cells.map(({ isPublished, tallies, ...cell }) => ({
      ...cell,
      tallies: tallies.filter(({ state }) => isPublished || state !== 'LIVE'),
    }));
  },
});
