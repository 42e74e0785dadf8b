import { localeName } from '@waystation/translation';
import { Badge, type Tone } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { graphql } from '../graphql';

export type WorkflowState = ReturnType<typeof graphql.scalar<'WorkflowState'>>;

export interface WorkflowFlag {
  state: WorkflowState;
  /** Empty where there are no variations. */
  locale: string;
}

/** The most pressing first. */
export const workflowStates: Record<WorkflowState, { label: string; tone: Tone }> = {
  SCHEDULE_FAILED: { label: 'Schedule failed', tone: 'danger' },
  REJECTED: { label: 'Rejected', tone: 'danger' },
  SUBMITTED: { label: 'Submitted', tone: 'info' },
  SCHEDULED: { label: 'Scheduled', tone: 'info' },
  APPROVED: { label: 'Approved', tone: 'success' },
  CHECKED_OUT: { label: 'Checked out', tone: 'neutral' },
};

export function statesOf(flags: readonly WorkflowFlag[]): WorkflowState[] {
  const states = Object.keys(workflowStates) as WorkflowState[];
  return states.filter((state) => flags.some((flag) => flag.state === state));
}

function describe({ state, locale }: WorkflowFlag): string {
  const { label } = workflowStates[state];
  return locale ? `${label} in ${localeName(locale)}` : label;
}

/**
 * The most pressing of an entity's `workflowFlags`, with all of them on hover.
 *
 * @example <WorkflowBadge flags={page.workflowFlags} />
 */
export function WorkflowBadge({ flags }: { flags: readonly WorkflowFlag[] }): ReactNode {
  const [state] = statesOf(flags);
  if (!state) return null;
  const { label, tone } = workflowStates[state];
  return (
    <span title={flags.map(describe).join('\n')}>
      <Badge tone={tone}>{flags.length > 1 ? `${label} +${flags.length - 1}` : label}</Badge>
    </span>
  );
}
