import { Badge, counted, type BadgeProps } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { Outcome, TranslationImport } from './importsApi';

interface Look extends Pick<BadgeProps, 'tone'> {
  label: string;
}

export const outcomeLooks: Record<Outcome, Look & { hint?: string }> = {
  NEW: { label: 'New', tone: 'success' },
  CHANGED: { label: 'Changed', tone: 'info' },
  SOURCE_CHANGED: {
    label: 'Source changed',
    tone: 'warning',
    hint: 'It arrives flagged as outdated.',
  },
  EDITED: { label: 'Edited in the portal', tone: 'warning' },
  BROKEN: { label: 'Broken markup', tone: 'danger' },
  UNKNOWN: { label: 'Unknown id', tone: 'danger' },
  REFUSED: { label: 'Refused', tone: 'danger' },
  EMPTY: { label: 'Empty', hint: 'It erases nothing.' },
  UNCHANGED: { label: 'Unchanged' },
};

export const outcomes = Object.keys(outcomeLooks) as Outcome[];

const stateLooks: Record<TranslationImport['state'], Look> = {
  CHECKING: { label: 'Checking', tone: 'info' },
  CHECKED: { label: 'Not imported yet', tone: 'warning' },
  APPLYING: { label: 'Importing', tone: 'info' },
  APPLIED: { label: 'Imported', tone: 'success' },
  FAILED: { label: 'Failed', tone: 'danger' },
};

export function ImportBadge({ state }: Pick<TranslationImport, 'state'>): ReactNode {
  return <Badge tone={stateLooks[state].tone}>{stateLooks[state].label}</Badge>;
}

export function writtenCountOf({ tallies }: TranslationImport): number {
  return tallies.reduce((sum, { writtenCount }) => sum + writtenCount, 0);
}

/** Units with a translation that did not get in, or would not. */
export function leftOutCountOf({ tallies }: TranslationImport): number {
  return tallies
    .filter(({ outcome }) => outcome !== 'EMPTY' && outcome !== 'UNCHANGED')
    .reduce((sum, { count, writtenCount }) => sum + count - writtenCount, 0);
}

export function resultOf(report: TranslationImport): string {
  if (report.state !== 'APPLIED') return counted(report.unitCount, 'unit');
  const leftOut = leftOutCountOf(report);
  return `${counted(writtenCountOf(report), 'translation')}${leftOut > 0 ? `, ${leftOut.toLocaleString('en')} left out` : ''}`;
}
