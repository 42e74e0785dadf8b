import type { ReactNode } from 'react';
import { Badge, type Tone } from './Badge';

export type PublishStatus = 'DRAFT' | 'LIVE' | 'CHANGED';

export const publishStatusLabels: Record<PublishStatus, string> = {
  DRAFT: 'Draft',
  LIVE: 'Live',
  CHANGED: 'Unpublished changes',
};

const tones: Record<PublishStatus, Tone> = {
  DRAFT: 'neutral',
  LIVE: 'success',
  CHANGED: 'warning',
};

/**
 * Whether something is live, in the words that all stations use.
 *
 * @example <PublishBadge status={page.status} />
 */
export function PublishBadge({ status }: { status: PublishStatus }): ReactNode {
  return <Badge tone={tones[status]}>{publishStatusLabels[status]}</Badge>;
}
