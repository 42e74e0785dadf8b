import type pg from 'pg';

const tables = `
  create table if not exists genres (
    id uuid primary key default gen_random_uuid(),
    title text not null,
    revision integer not null
  );
  create table if not exists movies (
    id uuid primary key default gen_random_uuid(),
    title text not null,
    synopsis text not null,
    year integer,
    genre_id uuid references genres,
    revision integer not null
  );
  -- What Waystation has not taken yet. A row's position is also its entity's version.
  create table if not exists outbox (
    position bigint generated always as identity primary key,
    id uuid not null default gen_random_uuid(),
    command text not null,
    input jsonb not null
  )`;

export async function createTables(pool: pg.Pool): Promise<void> {
  await pool.query(tables);
}

export async function inTransaction<Result>(
  pool: pg.Pool,
  work: (db: pg.PoolClient) => Promise<Result>,
): Promise<Result> {
  const db = await pool.connect();
  try {
    await db.query('begin');
    const result = await work(db);
    await db.query('commit');
    db.release();
    return result;
  } catch (error) {
    // Closing the connection rolls back, also when it is the connection that failed.
    db.release(true);
    throw error;
  }
}
