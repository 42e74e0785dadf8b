import { ContentError } from '@waystation/content';
import { invalidField } from '../../../platform/errors';

/** Turns what the content package refuses into an error at `field`. */
export function refusingBadContent<Result>(field: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ContentError ? invalidField(field, error.message) : error;
  }
}
