import { sql, type RawBuilder } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { canonicalPath, fallbackChain, type Place } from '../addresses';
import { isOnSite, loadLivePages } from '../livePages';
import type { LiveSite } from '../siteTree';
import { fold, lexeme, stemmerOf, wordsIn, type Word } from './words';

export interface Hit {
  title: string;
  /** Plain text from around the first match. */
  excerpt: string;
  locale: string;
  path: string;
}

export const hitsPerPage = 20;
const maxWords = 10;
const excerptLength = 200;

/** A word matches by its stem in that language, or as the beginning of a word. */
function queryFor(words: readonly Word[], locale: string): RawBuilder<unknown> {
  const parts = words.map(({ text, keys, isUnspaced }) => {
    // The last key of an unspaced run is a single letter, which its pairs already cover.
    const wanted = isUnspaced && keys.length > 1 ? keys.slice(0, -1) : keys;
    const exact = sql`${wanted.map((key) => `${lexeme(key)}:*`).join(' & ')}::tsquery`;
    if (isUnspaced) return exact;
    // Through `to_tsvector`, since a query of a stop word alone makes the server send a notice.
    return sql`(${exact} || coalesce((select quote_literal(lexeme)::tsquery
      from unnest(to_tsvector(${stemmerOf(locale)}::regconfig, ${text})) limit 1), ${exact}))`;
  });
  return sql`(${sql.join(parts, sql` && `)})`;
}

function excerptOf(text: string, sought: readonly Word[]): string {
  const starts = sought.map(({ keys: [key = ''] }) => key.slice(0, Math.max(4, key.length - 2)));
  const words = wordsIn(text);
  const found = words.find(({ keys }) =>
    keys.some((key) => starts.some((start) => key.startsWith(start))),
  );
  const within = found?.isUnspaced
    ? Math.max(0, ...starts.map((start) => fold(found.text).indexOf(start)))
    : 0;
  const lead = (found?.index ?? 0) + within - excerptLength / 4;
  const atWord = (index: number): number =>
    words.find((word) => word.index >= index && word.index < index + 20)?.index ?? index;
  const start = lead > 0 ? atWord(lead) : 0;
  const end = atWord(start + excerptLength);
  const cut = text
    .slice(start, end)
    .replace(/\p{Surrogate}/gu, '')
    .trim();
  return `${start > 0 ? '… ' : ''}${cut}${end < text.length ? ' …' : ''}`;
}

/** The site's pages that have every word, each in the variation that this visitor would be shown. */
export async function searchSite(
  db: Database,
  place: Place & { site: LiveSite },
  { text, offset }: { text: string; offset: number },
): Promise<{ hits: Hit[]; count: number }> {
  const words = wordsIn(text).slice(0, maxWords);
  if (words.length === 0) return { hits: [], count: 0 };
  const chain = fallbackChain(place);
  const matches = chain.map((locale, index) => {
    const query = queryFor(words, locale);
    return sql`
      select page_id, locale, content_hash, ts_rank(words, ${query}) as rank
      from search_entries as entry where locale = ${locale} and words @@ ${query}
        and not exists (select from live_pages
          where page_id = entry.page_id and locale = any(${chain.slice(0, index)}))`;
  });
  const { rows } = await sql<Omit<Hit, 'path'> & { pageId: string; count: number }>`
    select page_id, locale, count, content #>> '{fields,title}' as title, excerpt_source as excerpt
    from (
      select page_id, locale, rank, count(*) over ()
      from (${sql.join(matches, sql` union all `)}) as found
      join live_pages using (page_id, locale, content_hash)
      where content #> '{fields,noindex}' is distinct from 'true'
        and ${isOnSite('found.page_id', place.site.settings)}
        and ${place.catalog.gate.admitsPage('found.page_id')}
      order by rank desc, page_id limit ${hitsPerPage} offset ${offset}
    ) as listed
    join live_pages using (page_id, locale) join search_entries using (page_id, locale)
    order by rank desc, page_id`.execute(db);

  const pages = await loadLivePages(
    db,
    rows.map(({ pageId }) => pageId),
  );
  const hits = rows.flatMap(({ pageId, title, locale, excerpt }) => {
    const page = pages.get(pageId);
    if (!page) return [];
    return { title, locale, excerpt: excerptOf(excerpt, words), path: canonicalPath(place, page) };
  });
  return { hits, count: rows[0]?.count ?? 0 };
}
