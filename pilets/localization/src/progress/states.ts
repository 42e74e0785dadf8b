import type { FieldState, Progress } from '@waystation/translation';
import type { Tone } from '@waystation/ui';

export const stateLooks = {
  UNTRANSLATED: { label: 'Untranslated', tone: 'neutral' },
  REVIEW_PENDING: { label: 'In review', tone: 'info' },
  REJECTED: { label: 'Rejected', tone: 'danger' },
  OUTDATED: { label: 'Outdated', tone: 'warning' },
  APPROVED: { label: 'Approved', tone: 'success' },
} as const satisfies Record<FieldState | 'OUTDATED', { label: string; tone: Tone }>;

export const originLabels = { MEMORY: 'From memory', MACHINE: 'Machine translation' } as const;

export type StateFilter = keyof typeof stateLooks | 'UNFINISHED';

export const stateFilters = [
  { value: 'UNFINISHED', label: 'Unfinished' },
  ...Object.entries(stateLooks).map(([value, { label }]) => ({ value, label })),
] as readonly { value: StateFilter; label: string }[];

export function toStateFilter(text: string | null | undefined): StateFilter | undefined {
  return stateFilters.find(({ value }) => value === text)?.value;
}

/** What is left to do, the most pressing first. It is empty once everything is approved. */
export function openWork(progress: Progress): { text: string; tone: Tone }[] {
  return [
    { count: progress.rejected, ...stateLooks.REJECTED },
    { count: progress.outdated, ...stateLooks.OUTDATED },
    { count: progress.untranslated, ...stateLooks.UNTRANSLATED },
    { count: progress.reviewPending, ...stateLooks.REVIEW_PENDING },
  ]
    .filter(({ count }) => count > 0)
    .map(({ count, label, tone }) => ({ text: `${count} ${label.toLowerCase()}`, tone }));
}
