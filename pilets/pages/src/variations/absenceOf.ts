import type { Variation } from '../pageQuery';

/** What to call a variation that does not exist, in place of its status. */
export function absenceOf({ exists, isDeleted }: Variation): string | undefined {
  if (isDeleted) return 'Deleted';
  return exists ? undefined : 'Not started';
}
