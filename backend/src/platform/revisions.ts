import { isDeepStrictEqual } from 'node:util';
import { columnName } from './database/expressions';
import { invalidField, WaystationError } from './errors';

/** The revision in which each field last changed. A field that never did is absent. */
export type FieldRevisions = Record<string, number>;

export interface Revised {
  revision: number;
  fieldRevisions: FieldRevisions;
}

/** Refuses a save, naming the fields that someone else got to first. */
export function conflict(fields: readonly string[]): WaystationError {
  const message = 'Someone else changed this since you opened it.';
  return new WaystationError('CONFLICT', message, {
    fields: Object.fromEntries(fields.map((field) => [field, message])),
  });
}

/**
 * Picks the edits that change something. Edits to different fields merge. An edit to a field that
 * has changed since `baseRevision` is a conflict, unless both sides agree.
 *
 * @example const changes = mergeEdits(review, { title }, baseRevision);
 */
export function mergeEdits<Edits extends object>(
  current: Revised & { [Field in keyof Edits]?: unknown },
  edits: Edits,
  baseRevision: number,
): Partial<Edits> {
  if (baseRevision > current.revision) {
    throw invalidField(
      'baseRevision',
      `There is no revision ${baseRevision}. Reload and try again.`,
    );
  }
  const changes = Object.entries(edits).filter(
    ([field, value]) =>
      value !== undefined && !isDeepStrictEqual(value, current[field as keyof Edits]),
  );
  // The database's trigger knows a field by its column's name.
  const changedIn = (field: string): number =>
    current.fieldRevisions[field] ?? current.fieldRevisions[columnName(field)] ?? 0;
  const contested = changes
    .map(([field]) => field)
    .filter((field) => changedIn(field) > baseRevision);
  if (contested.length > 0) throw conflict(contested);
  return Object.fromEntries(changes) as Partial<Edits>;
}
