import { sql, type RawBuilder, type SqlBool } from 'kysely';

/** A thing that has versions, in one locale. The locale is empty where it has no variations. */
export interface Subject {
  subjectId: string;
  locale: string;
}

/** A subject, with the name of its workflow type. */
export interface TypedSubject extends Subject {
  type: string;
}

export interface Snapshot<Content = unknown> extends Subject {
  content: Content;
}

export function keyOf({ subjectId, locale }: Subject): string {
  return `${subjectId} ${locale}`;
}

/** Gives a look-up of `rows` by their subject. */
export function bySubject<Row extends Subject>(
  rows: readonly Row[],
): (subject: Subject) => Row | undefined {
  const keyed = new Map(rows.map((row) => [keyOf(row), row]));
  return (subject) => keyed.get(keyOf(subject));
}

/** A subject as the access checks take it. */
export function itemOf({ subjectId, locale }: Subject): { id: string; locale: string } {
  return { id: subjectId, locale };
}

export function idsOf(subjects: readonly Pick<Subject, 'subjectId'>[]): string[] {
  return [...new Set(subjects.map(({ subjectId }) => subjectId))];
}

/** True for the rows of `table` that belong to one of the subjects. */
export function isOfSubjects(
  table: string,
  subjects: readonly Subject[],
  idColumn = 'subjectId',
): RawBuilder<SqlBool> {
  const ids = subjects.map(({ subjectId }) => subjectId);
  const locales = subjects.map(({ locale }) => locale);
  return sql`(${sql.ref(`${table}.${idColumn}`)}, ${sql.ref(`${table}.locale`)})
    in (select * from unnest(${ids}::uuid[], ${locales}::text[]))`;
}
