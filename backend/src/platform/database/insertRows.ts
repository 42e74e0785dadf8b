import { CompiledQuery, type Insertable } from 'kysely';
import type { Database, Tables } from './connect';
import { batches, columnName } from './expressions';
import { sendAhead } from './sendAhead';

/** Bounds the size of a statement. */
const batchSize = 2000;

/**
 * Inserts any number of rows that have the same keys. They travel as JSON, since building and parsing a
 * statement with a parameter for each value costs more than storing them. Values for `jsonb` columns
 * are given as they are. With `replacing`, a row that is there already by those columns is overwritten.
 * It sends ahead, so a broken constraint is not reported here.
 */
export async function insertRows<Table extends keyof Tables>(
  db: Database,
  table: Table,
  rows: readonly Insertable<Tables[Table]>[],
  { replacing }: { replacing?: readonly (keyof Tables[Table] & string)[] } = {},
): Promise<void> {
  const keys = Object.keys(rows[0] ?? {});
  const listOf = (names: readonly string[], prefix = ''): string =>
    names.map((name) => `${prefix}"${columnName(name)}"`).join();
  const [name, columns] = [columnName(table), listOf(keys)];
  // Setting a key, even to itself, would lock out the rows that refer to it.
  const others = keys.filter((key) => !replacing?.some((name) => name === key));
  const onConflict = replacing
    ? `on conflict (${listOf(replacing)}) do update set (${listOf(others)}) = row(${listOf(others, 'excluded.')})`
    : '';
  const renamed = keys.map((key) => [key, columnName(key)] as const);

  for (const batch of batches(rows as readonly Record<string, unknown>[], batchSize)) {
    const records = batch.map((row) => {
      const record: Record<string, unknown> = {};
      for (const [key, column] of renamed) record[column] = row[key];
      return record;
    });
    const text = `insert into ${name} (${columns}) select ${columns}
      from jsonb_populate_recordset(null::${name}, $1) ${onConflict}`;
    await sendAhead(db, CompiledQuery.raw(text, [JSON.stringify(records)]));
  }
}
