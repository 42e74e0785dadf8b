import { until, type Victim } from './Victim';
import { pagesPerImport, type Acknowledged } from './writers';

const importOf = "substring(name from '^imported-[0-9]+')";

/** Each gives a row for every case of the damage that names it. */
function checksOf({
  saves,
  publishes,
  uploads,
  imports,
}: Acknowledged): Record<string, [string, string[]?]> {
  const missingFrom = (stored: string): string => `select unnest($1::text[]) except ${stored}`;
  return {
    'A save is lost': [missingFrom('select title from page_drafts'), saves],
    'A publish is lost': [
      missingFrom("select content #>> '{fields,title}' from live_pages"),
      publishes,
    ],
    'An upload is lost': [
      missingFrom("select content #>> '{file,hash}' from document_drafts"),
      uploads,
    ],
    'An import is lost': [missingFrom(`select ${importOf} from pages`), imports],
    'An import is partial': [
      `select ${importOf} from pages left join live_pages on page_id = id
      where name like 'imported-%' group by 1 having count(page_id) <> ${2 * pagesPerImport}`,
    ],
    'A page has no draft': ['select id from pages except select page_id from page_drafts'],
    'A page is half published': [
      `select subject_id, page_id from live_pages
      full join (select * from versions where subject_id in (select id from pages) and minor = 0) as published
        on subject_id = page_id and published.locale = live_pages.locale
      where published.content is distinct from live_pages.content`,
    ],
    'A live page cannot be found': [
      'select page_id, locale from live_pages except select page_id, locale from search_entries',
    ],
    'A file is damaged': [
      `select hash from blobs left join blob_chunks using (hash) group by hash
      having hash <> encode(sha256(coalesce(string_agg(data, '' order by position), '')), 'hex')`,
    ],
  };
}

/** Describes all that is wrong with what the server holds. */
export async function findDamage(victim: Victim, acknowledged: Acknowledged): Promise<string[]> {
  await until(
    'the outbox to empty',
    async () => (await victim.sql('table localization_outbox limit 1')).length === 0,
  );
  const damage: string[] = [];
  for (const [name, [query, expected]] of Object.entries(checksOf(acknowledged))) {
    for (const row of await victim.sql(query, expected && [expected]))
      damage.push(`${name}: ${Object.values(row).join(' ')}`);
  }
  const drifts = await victim.graphql<Record<string, number>[]>(
    'mutation { resyncLocalization { entityType added mended removed } }',
  );
  for (const drift of drifts.filter(({ added, mended, removed }) => added || mended || removed))
    damage.push(`Localization sources differ from their entities: ${JSON.stringify(drift)}`);
  return damage;
}
