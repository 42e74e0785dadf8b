export type FieldState = 'UNTRANSLATED' | 'REVIEW_PENDING' | 'APPROVED' | 'REJECTED';

/** How many fields of an entity are in each state, in one locale. */
export interface Progress {
  total: number;
  untranslated: number;
  reviewPending: number;
  approved: number;
  rejected: number;
  /** Counted beside the states: an outdated field is in one of them too. */
  outdated: number;
}

interface CountedField {
  sourceValue: string | null;
  fieldValue: string | null;
  state: FieldState;
  outdated: boolean;
}

/** A field with no text on either side is no work for anyone. */
export function isWork({ sourceValue, fieldValue }: CountedField): boolean {
  return Boolean(sourceValue || fieldValue);
}

export function countProgress(allFields: readonly CountedField[]): Progress {
  const fields = allFields.filter(isWork);
  const count = (state: FieldState): number =>
    fields.filter((field) => field.state === state).length;
  return {
    total: fields.length,
    untranslated: count('UNTRANSLATED'),
    reviewPending: count('REVIEW_PENDING'),
    approved: count('APPROVED'),
    rejected: count('REJECTED'),
    outdated: fields.filter((field) => field.outdated).length,
  };
}
