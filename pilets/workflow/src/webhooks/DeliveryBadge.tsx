import { Badge, type Tone } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { Delivery } from './webhooksApi';

export const deliveryStates: { value: Delivery['state']; label: string; tone: Tone }[] = [
  { value: 'DELIVERED', label: 'Delivered', tone: 'success' },
  { value: 'PENDING', label: 'Pending', tone: 'warning' },
  { value: 'FAILED', label: 'Failed', tone: 'danger' },
];

export function DeliveryBadge({ state }: Pick<Delivery, 'state'>): ReactNode {
  const look = deliveryStates.find(({ value }) => value === state);
  return <Badge tone={look?.tone}>{look?.label}</Badge>;
}
