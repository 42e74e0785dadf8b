import { Badge } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { User } from './usersApi';

export const statuses = {
  ACTIVE: { label: 'Active', tone: 'success' },
  INVITED: { label: 'Invited', tone: 'info' },
  DISABLED: { label: 'Disabled', tone: 'neutral' },
} as const;

export function StatusBadge({ status }: Pick<User, 'status'>): ReactNode {
  return <Badge tone={statuses[status].tone}>{statuses[status].label}</Badge>;
}
