import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import type { BackupHeader, Table } from './backupFile';

/** The job queue's schema belongs to its library, which may lay it out anew in any release. */
const ownRelations = sql`
  select pg_class.oid, relkind, relpersistence, format('%I.%I', nspname, relname) as name
  from pg_class join pg_namespace on pg_namespace.oid = relnamespace
  where nspname !~ '^pg_' and nspname not in ('information_schema', 'graphile_worker')
    and not exists (
      select from pg_depend where classid = 'pg_class'::regclass and objid = pg_class.oid and deptype = 'e')`;

/** Those that a backup holds. Unlogged tables are caches, and generated columns follow from the rest. */
export async function loadTables(db: Database): Promise<Table[]> {
  const { rows } = await sql<Table>`
    select name, array(
      select json_build_object('name', quote_ident(attname), 'type', format_type(atttypid, atttypmod))
      from pg_attribute
      where attrelid = own.oid and attnum > 0 and not attisdropped and attgenerated = ''
      order by attnum) as columns
    from (${ownRelations}) as own
    where relkind = 'r' and relpersistence = 'p' and name not in ('public.installation', 'public.migrations')
    order by name`.execute(db);
  return rows;
}

export async function loadSequences(db: Database): Promise<BackupHeader['sequences']> {
  const { rows } = await sql<{ name: string; value: string }>`
    select name, last_value::text as value from (${ownRelations}) as own
    join pg_sequences on name = format('%I.%I', schemaname, sequencename)
    where last_value is not null`.execute(db);
  return rows;
}

/** `kind` is `r` for tables and `m` for materialized views. They come in the order of their making. */
export async function loadRelationNames(db: Database, kind: 'r' | 'm'): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select name from (${ownRelations}) as own where relkind = ${kind} order by oid`.execute(db);
  return rows.map(({ name }) => name);
}

export interface ForeignKey {
  table: string;
  name: string;
  definition: string;
}

export async function loadForeignKeys(db: Database): Promise<ForeignKey[]> {
  const { rows } = await sql<ForeignKey>`
    select own.name as table, quote_ident(conname) as name, pg_get_constraintdef(pg_constraint.oid) as definition
    from pg_constraint join (${ownRelations}) as own on own.oid = conrelid
    where contype = 'f' and conparentid = 0`.execute(db);
  return rows;
}

/** Has the transaction write and read values in one way, whatever its server's settings are. */
export async function useStandardText(db: Database): Promise<void> {
  await sql`
    set local datestyle = 'ISO, MDY'; set local intervalstyle = postgres; set local timezone = 'UTC';
    set local extra_float_digits = 3; set local bytea_output = hex; set local statement_timeout = 0;
    set local idle_in_transaction_session_timeout = 0; set local row_security = off`.execute(db);
}
