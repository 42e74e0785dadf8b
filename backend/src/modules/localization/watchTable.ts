import { sql } from 'kysely';
import { contentHash } from '../../platform/contentHash';
import type { Database } from '../../platform/database/connect';
import type { WatchedTable } from './localizable';

const triggerEvents = {
  insert: 'after insert on %t referencing new table as new_rows',
  update: 'after update on %t referencing old table as old_rows new table as new_rows',
  delete: 'after delete on %t referencing old table as old_rows',
  truncate: 'before truncate on %t',
};

/** Has each statement note in the outbox the entities whose watched columns it changes. */
export async function watchTable(
  db: Database,
  entityType: string,
  { table, idColumn, columns }: WatchedTable,
): Promise<void> {
  const watched = sql.join([...new Set([idColumn, ...columns])].map(sql.ref));
  // A column that is misspelt or cannot be compared fails here, and not in someone's next save.
  await sql`select distinct ${watched} from ${sql.table(table)} limit 0`.execute(db);

  const [before, after] = ['old_rows', 'new_rows'].map(
    (rows) => sql`select ${watched} from ${sql.raw(rows)}`,
  );
  const note = (rows: unknown): unknown => sql`
    insert into localization_outbox (entity_type, entity_id)
    select distinct ${sql.lit(entityType)}, ${sql.ref(idColumn)}::text from (${rows}) as changed`;
  // A column may have the name of one of PL/pgSQL's own variables, such as `found` or `new`.
  const body = sql`
    #variable_conflict use_column
    begin
      case tg_op
        when 'INSERT' then ${note(after)};
        when 'DELETE' then ${note(before)};
        when 'TRUNCATE' then ${note(sql`table ${sql.table(table)}`)};
        else ${note(sql`(${after} except ${before}) union all (${before} except ${after})`)};
      end case;
      if found then perform wake_job('localization.apply-outbox'); end if;
      return null;
    end`;
  // A function for each table keeps its plans. It runs as its owner, so that a role which may write
  // the table needs no right to the outbox.
  const name = sql.id(`localize_${contentHash(`${entityType} ${table}`).slice(0, 12)}`);
  await sql`
    create or replace function ${name}() returns trigger
    language plpgsql security definer set search_path from current
    as ${sql.lit(body.compile(db).sql)}`.execute(db);

  for (const [event, template] of Object.entries(triggerEvents)) {
    const [start = '', end = ''] = template.split('%t');
    await sql`
      create or replace trigger ${sql.id(`localize_${event}_${contentHash(entityType).slice(0, 8)}`)}
      ${sql.raw(start)} ${sql.table(table)} ${sql.raw(end)}
      for each statement execute function ${name}()`.execute(db);
  }
}
