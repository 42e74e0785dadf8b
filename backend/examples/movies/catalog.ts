// Movies and genres. Each write and its entry in the outbox are one transaction.
import type pg from 'pg';
import { number, object, string, type AnyObjectSchema } from 'yup';
import { inTransaction } from './database';
import { serviceId } from './definitions';
import { addToOutbox } from './outbox';

export type Row = Record<string, unknown> & { id: string };

export interface Kind {
  table: 'movies' | 'genres';
  entityType: string;
  /** Its properties are the table's columns. */
  schema: AnyObjectSchema;
  /** The whole of it each time, so that it does no harm when Waystation skips an older one. */
  sourceOf(row: Row): object;
}

const title = string().trim().required().max(200);

export const genres: Kind = {
  table: 'genres',
  entityType: 'genre',
  schema: object({ title }),
  sourceOf: ({ title }) => ({ entityTitle: title, fields: { title } }),
};

export const movies: Kind = {
  table: 'movies',
  entityType: 'movie',
  schema: object({
    title,
    synopsis: string().max(10_000).default(''),
    year: number().integer().min(1880).max(2200).nullable().default(null),
    genre_id: string().uuid().nullable().default(null),
  }),
  sourceOf: ({ title, synopsis, genre_id }) => ({
    entityTitle: title,
    fields: { title, synopsis },
    related: genre_id ? [{ entityType: genres.entityType, entityId: genre_id }] : [],
  }),
};

export async function list(pool: pg.Pool, { table }: Kind): Promise<Row[]> {
  return (await pool.query<Row>(`select * from ${table} order by title, id`)).rows;
}

export async function find(pool: pg.Pool, { table }: Kind, id: string): Promise<Row | undefined> {
  return (await pool.query<Row>(`select * from ${table} where id = $1`, [id])).rows[0];
}

async function write(db: pg.PoolClient, kind: Kind, id: string, given: unknown): Promise<Row> {
  const { table, entityType, schema } = kind;
  const row: Row = { ...(await schema.validate(given, { stripUnknown: true })), id, revision: 1 };
  const updates = Object.keys(schema.fields).map((column) => `${column} = excluded.${column}`);
  const { rows } = await db.query(
    `insert into ${table} select * from jsonb_populate_record(null::${table}, $1)
     on conflict (id) do update set ${updates.join(', ')}, revision = ${table}.revision + 1
     returning revision`,
    [row],
  );
  await addToOutbox(db, 'upsert', { serviceId, entityType, entityId: id, ...kind.sourceOf(row) });
  return { ...row, ...rows[0] };
}

/** Adds the row, or replaces the one with this id. */
export function save(pool: pg.Pool, kind: Kind, id: string, given: unknown): Promise<Row> {
  return inTransaction(pool, (db) => write(db, kind, id, given));
}

/** Changes some columns, if the row is still at the `revision` that is given with them. */
export function change(
  pool: pg.Pool,
  kind: Kind,
  id: string,
  given: unknown,
): Promise<Row | 'outdated' | undefined> {
  return inTransaction(pool, async (db) => {
    const [row] = (
      await db.query<Row>(`select * from ${kind.table} where id = $1 for update`, [id])
    ).rows;
    const { revision, ...changes } = Object(given);
    if (row && row.revision !== revision) return 'outdated';
    return row && write(db, kind, id, { ...row, ...changes });
  });
}

/** Says whether there was such a row. */
export function remove(pool: pg.Pool, { table, entityType }: Kind, id: string): Promise<boolean> {
  return inTransaction(pool, async (db) => {
    const { rowCount } = await db.query(`delete from ${table} where id = $1`, [id]);
    if (rowCount) await addToOutbox(db, 'delete', { serviceId, entityType, entityId: id });
    return Boolean(rowCount);
  });
}
