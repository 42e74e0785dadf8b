import { segmentsOf, shownBlocks, type PageContent, type Segment } from '@waystation/content';
import { visibleText } from '@waystation/translation';
import { sql } from 'kysely';
import { loadPageScopes, type PageScope } from '../../modules/pages/pageScope';
import type { Snapshot } from '../../modules/workflow/subject';
import type { Context } from '../../platform/context';
import { isAnyOf, jsonb } from '../../platform/database/expressions';
import type { Migration } from '../../platform/database/migrate';
import { inTransaction, tryLock } from '../../platform/database/transactions';
import { queueJob, type Job } from '../../platform/jobs';
import { lexeme, stemmerOf, wordsIn } from './words';

export const searchMigration: Migration = {
  name: 'create-search-entries',
  sql: `
    -- An entry counts only while its hash is that of the live content.
    create table search_entries (
      page_id uuid not null,
      locale text not null,
      content_hash text not null,
      excerpt_source text not null,
      words tsvector not null,
      primary key (page_id, locale),
      foreign key (page_id, locale) references live_pages on delete cascade
    );
    -- Ranking reads the words of every match.
    alter table search_entries alter words set storage external;
    create index on search_entries using gin (words);`,
};

/** As many as this are left to a job, so that an import does not wait for them. */
const batchSize = 100;

/** A `tsvector` holds a megabyte. */
const maxIndexedLength = 50_000;

const plainKinds: readonly Segment['kind'][] = [
  'title',
  'description',
  'text',
  'longText',
  'caption',
];

function textOf(segments: readonly Segment[]): string {
  const texts = segments.map(({ kind, value }) =>
    plainKinds.includes(kind) ? value : visibleText(value),
  );
  return texts.join(' ').replace(/\s+/g, ' ').slice(0, maxIndexedLength).toWellFormed();
}

function keysOf(text: string, suffix: string): string[] {
  return [...new Set(wordsIn(text).flatMap(({ keys }) => keys))].map((key) => lexeme(key) + suffix);
}

/** Fields are found but never quoted, since a template need not show them. */
function entryOf(content: PageContent, scope: PageScope): object {
  const shown = new Set(shownBlocks(content, scope.cmsSite).map(({ block }) => block.id));
  const segments = segmentsOf(content, scope);
  const ofBlocks = segments.filter(({ address }) => shown.has(address.split('/')[0] ?? ''));
  const description = segments.filter(({ kind }) => kind === 'description');
  const text = textOf([...description, ...segments.filter(({ field }) => field), ...ofBlocks]);
  const { title } = content.fields;
  const keys = [...keysOf(title, ':1A'), ...keysOf(text, ':2')].join(' ');
  return { title, text, keys, excerpt: textOf([...description, ...ofBlocks]) };
}

const task = 'live.index-search';
const firstId = '00000000-0000-0000-0000-000000000000';

/** Indexes one batch of the variations whose entries are missing or stale. Gives its last page. */
async function indexBatch(
  context: Context,
  { from = firstId, pageIds }: { from?: string; pageIds?: readonly string[] },
): Promise<string | undefined> {
  const { db } = context;
  const stale = await db
    .selectFrom('livePages as live')
    .innerJoin('pages', 'pages.id', 'live.pageId')
    .select(['pageId', 'locale', 'content', 'contentHash', 'type'])
    .where(pageIds ? isAnyOf('pageId', pageIds) : sql<boolean>`page_id >= ${from}`)
    .where(
      sql<boolean>`not exists (select from search_entries as entry
        where (entry.page_id, entry.locale, entry.content_hash) = (live.page_id, live.locale, live.content_hash))`,
    )
    .orderBy('pageId')
    .limit(pageIds ? null : batchSize)
    .execute();
  if (stale.length === 0) return undefined;

  const scopeOf = await loadPageScopes(context);
  const rows = stale.map(({ pageId: id, locale, content, contentHash: hash, type }) => ({
    ...{ id, locale, hash, stemmer: stemmerOf(locale) },
    ...entryOf(content, scopeOf(type)),
  }));
  await sql`
    insert into search_entries (page_id, locale, content_hash, excerpt_source, words)
    select id, given.locale, hash, excerpt, keys::tsvector
      || setweight(to_tsvector(stemmer, title), 'A') || to_tsvector(stemmer, text)
    from jsonb_to_recordset(${jsonb(rows)}) as given (
      id uuid, locale text, hash text, stemmer regconfig, title text, text text, keys text, excerpt text)
    join live_pages as live on (live.page_id, live.locale, live.content_hash) = (id, given.locale, hash)
    for key share of live
    on conflict (page_id, locale) do update set content_hash = excluded.content_hash,
      excerpt_source = excluded.excerpt_source, words = excluded.words`.execute(db);
  return stale.at(-1)?.pageId;
}

export const indexSearch: Job<{ from?: string }> = {
  // It also mends whatever reached the live site by another way than publishing.
  schedule: '41 * * * *',
  run: (worker, { from }) =>
    inTransaction(worker, async (context) => {
      // Two at once would both take the same batch. The one that goes on replaces the other's job.
      if (!(await tryLock(context.db, 'search index')))
        return queueJob(context.db, task, { key: task, runAt: new Date(Date.now() + 5000) });
      const last = await indexBatch(context, { from });
      // A job for each batch lets other work, and a shutdown, come in between. After the last it
      // starts over, for what was published meanwhile.
      if (last ?? from) await queueJob(context.db, task, { key: task, payload: { from: last } });
    }),
};

export async function indexPublished(
  context: Context,
  snapshots: readonly Snapshot<PageContent>[],
): Promise<void> {
  if (snapshots.length >= batchSize) await queueJob(context.db, task, { key: task });
  else await indexBatch(context, { pageIds: snapshots.map(({ subjectId }) => subjectId) });
}
