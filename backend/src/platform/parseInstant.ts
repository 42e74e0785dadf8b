import { invalidField } from './errors';

/** A time without an offset is refused, since the server's zone is not the editor's. */
export function parseInstant(text: string, field: string): Date {
  const [, day] =
    /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)$/.exec(text) ?? [];
  const instant = new Date(text);
  // JavaScript reads 30 February as a day in March.
  if (day && instant.toJSON() && new Date(day).toJSON().startsWith(day)) return instant;
  throw invalidField(
    field,
    'Give a date and a time with its offset, such as 2031-05-04T09:00+02:00.',
  );
}
