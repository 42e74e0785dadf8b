import { localeName } from '@waystation/translation';
import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { batches } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import { groupBy } from '../../platform/groupBy';
import { queueJob, type Job } from '../../platform/jobs';
import { counted, quoted } from '../../platform/messages';
import type { Rights } from '../identity/access/Rights';
import { itemsByUser } from '../identity/access/usersWhoMay';
import { openEntities } from '../localization/openEntities';
import { progressOf } from '../localization/progress';
import { entityBatchSize } from '../localization/sources';
import { notify, type NewNotice } from '../notices/notify';
import { pageType } from '../pages/page';
import type { Subject } from '../workflow/subject';

interface News {
  id: string;
  locale: string;
  title: string;
}

const mostNamed = 5;

export async function noteNews({ db }: Context, subjects: readonly Subject[]): Promise<void> {
  if (subjects.length === 0) return;
  await db
    .insertInto('variationNews')
    .values(subjects.map(({ subjectId, locale }) => ({ pageId: subjectId, locale })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await queueJob(db, 'variations.tell-translators');
}

/** Those of the pages that have text which is untranslated or outdated in the locale. */
async function withWork(context: Context, locale: string, ids: readonly string[]): Promise<News[]> {
  const news: News[] = [];
  for (const batch of batches(ids, entityBatchSize)) {
    for (const entity of (await openEntities(context, pageType, batch)).values()) {
      const { untranslated, outdated } = progressOf(entity, locale);
      if (untranslated + outdated > 0)
        news.push({ id: entity.entityId, locale, title: entity.title });
    }
  }
  return news.sort((one, other) => one.title.localeCompare(other.title));
}

/** Editors and administrators may translate too, but count only where they are limited to locales. */
function isTranslator(rights: Rights): boolean {
  return (
    rights.localesFor('localization.translate') !== undefined || !rights.hasAnywhere('pages.edit')
  );
}

/** It leads to the first of the pages. */
function noticeOf(locale: string, news: readonly News[]): Omit<NewNotice, 'userIds'> {
  const link = { station: 'page-details', segments: { pageId: news[0]?.id ?? '', locale } };
  const named = news
    .slice(0, mostNamed)
    .map(({ title }) => quoted(title))
    .join(', ');
  const work = `new text to translate into ${localeName(locale)}.`;
  if (news.length === 1) return { text: `${named} has ${work}`, link };
  const detail = news.length > mostNamed ? `${named}, …` : named;
  return { text: `${counted(news.length, 'page')} have ${work}`, detail, link };
}

/** It waits for runs that are under way, so that a whole site makes one notice for each locale. */
export const tellTranslators: Job = {
  schedule: '* * * * *',
  run: (worker) =>
    inTransaction(worker, async (context) => {
      const noted = await context.db
        .deleteFrom('variationNews')
        .where(
          sql<boolean>`not exists (select from bulk_runs where type = 'variation'
            and input ->> 'locale' = variation_news.locale and handled_count < cardinality(item_ids))`,
        )
        .returningAll()
        .execute();
      for (const [locale, rows] of groupBy(noted, (row) => row.locale)) {
        const news = await withWork(
          context,
          locale,
          rows.map(({ pageId }) => pageId),
        );
        for (const [rights, own] of await itemsByUser(context, 'localization.translate', news)) {
          if (isTranslator(rights))
            await notify(context, { ...noticeOf(locale, own), userIds: [rights.person.id] });
        }
      }
    }),
};
