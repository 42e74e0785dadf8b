import type { LocalizedField } from '../localization/entity';

/** A line has one state for all of its texts, so it is approved only if each of them is. */
export function reviewStateOf(fields: readonly LocalizedField[]): {
  state?: string;
  note?: string;
} {
  if (fields.length === 0) return {};
  const rejected = fields.find(({ state }) => state === 'REJECTED');
  if (rejected) return { state: 'REJECTED', note: rejected.translation?.note ?? undefined };
  const isApproved = fields.every(({ state, outdated }) => state === 'APPROVED' && !outdated);
  return { state: isApproved ? 'APPROVED' : 'REVIEW_PENDING' };
}
