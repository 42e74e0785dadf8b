import { Badge, type Tone } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { Release } from './releasesApi';
import type { Item } from './reviewApi';

export const releaseStates: Record<Release['state'], [label: string, tone: Tone]> = {
  DRAFT: ['Draft', 'neutral'],
  PUBLISHED: ['Published', 'success'],
  ROLLED_BACK: ['Rolled back', 'warning'],
};

/** What needs attention comes first. */
export const itemStates: Record<Item['state'], [label: string, tone: Tone]> = {
  BLOCKED: ['Not ready', 'danger'],
  REJECTED: ['Rejected', 'danger'],
  NEEDS_APPROVAL: ['Needs approval', 'warning'],
  SUPERSEDED: ['Changed since', 'warning'],
  SUBMITTED: ['Waiting for approval', 'info'],
  READY: ['Ready', 'success'],
  RELEASED: ['Live', 'success'],
  UNCHANGED: ['No change', 'neutral'],
};

export function ReleaseBadge({ state }: Pick<Release, 'state'>): ReactNode {
  const [label, tone] = releaseStates[state];
  return <Badge tone={tone}>{label}</Badge>;
}

export function ItemBadge({ state, step }: Item): ReactNode {
  const [label, tone] = itemStates[state];
  if (step === 'UNPUBLISH' && state === 'READY') return <Badge tone="warning">Goes offline</Badge>;
  if (step === 'UNPUBLISH' && state === 'RELEASED') return <Badge>Offline</Badge>;
  return <Badge tone={tone}>{label}</Badge>;
}
