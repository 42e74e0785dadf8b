import { localeName } from '@waystation/translation';
import {
  Badge,
  PublishBadge,
  type ChoiceFilter,
  type PublishStatus,
  type Tone,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import type { graphql } from '../graphql';
import styles from './workflow.module.css';

export type WorkflowState = ReturnType<typeof graphql.scalar<'WorkflowState'>>;

/** One of an entity's `workflowFlags`. */
export interface WorkflowFlag {
  state: WorkflowState;
  /** Empty where there are no variations. */
  locale: string;
}

/** The most pressing first. */
const states: { state: WorkflowState; label: string; tone: Tone }[] = [
  { state: 'SCHEDULE_FAILED', label: 'Schedule failed', tone: 'danger' },
  { state: 'REJECTED', label: 'Rejected', tone: 'danger' },
  { state: 'SUBMITTED', label: 'Submitted', tone: 'info' },
  { state: 'SCHEDULED', label: 'Scheduled', tone: 'info' },
  { state: 'APPROVED', label: 'Approved', tone: 'success' },
  { state: 'CHECKED_OUT', label: 'Checked out', tone: 'neutral' },
];

/** For an Explorer. `workflowStateOf` turns its value into the API's. */
export const workflowFilter: ChoiceFilter = {
  name: 'workflow',
  label: 'Workflow',
  options: states.map(({ state, label }) => ({ value: state.toLowerCase(), label })),
};

export function workflowStateOf(value: string | undefined): WorkflowState | undefined {
  return states.find(({ state }) => state === value?.toUpperCase())?.state;
}

function mostPressing(flags: readonly WorkflowFlag[]): (typeof states)[number] | undefined {
  return states.find(({ state }) => flags.some((flag) => flag.state === state));
}

/** The most pressing of the flags, in a word. */
export function workflowLabelOf(flags: readonly WorkflowFlag[]): string | undefined {
  return mostPressing(flags)?.label;
}

function describe(flag: WorkflowFlag): string {
  return [workflowLabelOf([flag]), flag.locale && localeName(flag.locale)]
    .filter(Boolean)
    .join(' in ');
}

export interface StatusBadgesProps {
  status: PublishStatus;
  workflowFlags: readonly WorkflowFlag[];
}

/**
 * For a row of two lines: whether an entity is live, and its most pressing flag, with all on hover.
 *
 * @example { header: 'Status', cell: (page) => <StatusBadges {...page} /> }
 */
export function StatusBadges({ status, workflowFlags: flags }: StatusBadgesProps): ReactNode {
  const shown = mostPressing(flags);
  return (
    <span className={styles.badges} title={flags.map(describe).join('\n') || undefined}>
      <PublishBadge status={status} />
      {shown && (
        <Badge tone={shown.tone}>
          {flags.length > 1 ? `${shown.label} +${flags.length - 1}` : shown.label}
        </Badge>
      )}
    </span>
  );
}
