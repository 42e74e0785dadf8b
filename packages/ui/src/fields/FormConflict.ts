import type { FormikValues } from 'formik';
import isEqual from 'react-fast-compare';

/**
 * Thrown from a form's `onSubmit`, it shows both texts at each field that someone else changed too.
 *
 * @example throw new FormConflict({ base: valuesOf(opened), mine: values, theirs: valuesOf(stored) });
 */
export class FormConflict extends Error {
  override readonly name = 'FormConflict';
  /** Their side of the fields that both changed, and not alike. */
  readonly theirs: FormikValues;

  constructor({ base, mine, theirs }: Record<'base' | 'mine' | 'theirs', FormikValues>) {
    super('Someone else has just changed the same thing. Choose what to keep, and save again.');
    const contested = Object.entries(theirs).filter(
      ([field, value]) =>
        !isEqual(value, base[field]) &&
        !isEqual(mine[field], base[field]) &&
        !isEqual(value, mine[field]),
    );
    this.theirs = Object.fromEntries(contested);
  }
}
