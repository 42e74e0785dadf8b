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

/** The keys whose values differ, those that only one side has included. */
export function changedKeys<Parts extends object>(
  before: Parts,
  after: Parts,
): (keyof Parts & string)[] {
  const keys = Object.keys({ ...before, ...after }) as (keyof Parts & string)[];
  return keys.filter((key) => !isDeepStrictEqual(before[key], after[key]));
}

/**
 * Names the parts that `edits` change, where `undefined` takes one away. A change to a part that has
 * changed since `baseRevision` is a conflict.
 */
export function mergeParts(
  { revision, fieldRevisions }: Revised,
  stored: object,
  edits: object,
  baseRevision: number,
): string[] {
  if (baseRevision > revision)
    throw invalidField(
      'baseRevision',
      `There is no revision ${baseRevision}. Reload and try again.`,
    );
  const changed = Object.entries(edits)
    .filter(([part, value]) => !isDeepStrictEqual(value, stored[part as keyof object]))
    .map(([part]) => part);
  // The database's trigger knows a field by its column's name.
  const changedIn = (part: string): number =>
    fieldRevisions[part] ?? fieldRevisions[columnName(part)] ?? 0;
  const contested = changed.filter((part) => changedIn(part) > baseRevision);
  if (contested.length > 0) throw conflict(contested);
  return changed;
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
  const given = Object.entries(edits).filter(([, value]) => value !== undefined);
  const changed = mergeParts(current, current, Object.fromEntries(given), baseRevision);
  return Object.fromEntries(given.filter(([field]) => changed.includes(field))) as Partial<Edits>;
}
