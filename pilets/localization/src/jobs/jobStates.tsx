import { Badge, type Action, type BadgeProps, type Optional } from '@waystation/ui';
import { Ban, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { cancelJob, retryJob, type Job } from './jobsApi';

export const jobLooks: Record<Job['state'], { label: string; tone?: BadgeProps['tone'] }> = {
  STARTING: { label: 'Starting', tone: 'info' },
  WAITING: { label: 'Under way', tone: 'info' },
  DONE: { label: 'Done', tone: 'success' },
  FAILED: { label: 'Failed', tone: 'danger' },
  CANCELLED: { label: 'Cancelled', tone: 'neutral' },
};

export function JobBadge({ state }: Pick<Job, 'state'>): ReactNode {
  return <Badge tone={jobLooks[state].tone}>{jobLooks[state].label}</Badge>;
}

export function jobActions({ id, state }: Job): Optional<Action>[] {
  if (state === 'DONE') return [];
  const isActive = state === 'STARTING' || state === 'WAITING';
  return [
    {
      label: isActive ? 'Check now' : 'Retry',
      icon: <RotateCw />,
      isPrimary: state === 'FAILED',
      onAction: () => retryJob(id),
      doneMessage: isActive ? `Looking for results of job ${id}` : `Job ${id} is starting again`,
    },
    state !== 'CANCELLED' && {
      label: 'Cancel job',
      icon: <Ban />,
      tone: 'danger',
      confirm: {
        title: `Cancel job ${id}?`,
        message: 'Nothing more is imported for it. The variations stay, with what has come back.',
        confirmLabel: 'Cancel job',
        cancelLabel: 'Keep it',
        tone: 'danger',
      },
      onAction: () => cancelJob(id),
    },
  ];
}
