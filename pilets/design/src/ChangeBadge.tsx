import { Badge, type Tone } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { FileChange } from './designApi';

type Status = FileChange['status'];

export const statusLabels: Record<Status, string> = {
  LIVE: 'Live',
  ADDED: 'New',
  CHANGED: 'Changed',
  REMOVED: 'Deleted',
};

const tones: Record<Status, Tone> = {
  LIVE: 'success',
  ADDED: 'info',
  CHANGED: 'warning',
  REMOVED: 'danger',
};

export function ChangeBadge({ status }: { status: Status }): ReactNode {
  return <Badge tone={tones[status]}>{statusLabels[status]}</Badge>;
}
