import type { CompiledQuery } from 'kysely';
import type { Database } from './connect';

class Blank {
  constructor(readonly position: number) {}
}

/**
 * For a query that every request or every save makes, since building one costs about as much as
 * running it. `build` is called once, with blanks for the values: it may only pass them on.
 *
 * @example
 * const byName = fixedQuery((db, name: string) => db.selectFrom('pages').select('id').where('name', '=', name));
 * const { rows } = await db.executeQuery(byName(db, 'home'));
 */
export function fixedQuery<Values extends unknown[], Row>(
  build: (db: Database, ...values: Values) => { compile(db: Database): CompiledQuery<Row> },
): (db: Database, ...values: Values) => CompiledQuery<Row> {
  let blank: CompiledQuery<Row> | undefined;
  return (db, ...values) => {
    blank ??= build(db, ...(values.map((_, at) => new Blank(at)) as Values)).compile(db);
    const parameters = blank.parameters.map((one) =>
      one instanceof Blank ? values[one.position] : one,
    );
    return { ...blank, parameters };
  };
}
