import type { ReactNode } from 'react';
import type { DetailsPanel, DetailsPanelProps } from './piletApi';
import { Registry } from './Registry';
import { useSlot } from './slots/explorerSlots';

export const detailsPanels = new Registry<DetailsPanel>();

/**
 * What other pilets add to an entity's Details.
 *
 * @example <Details aside={({ id }) => <DetailsPanels entityType="note" entityId={id} />} … />
 */
export function DetailsPanels({ entityType, entityId }: DetailsPanelProps): ReactNode {
  return useSlot(detailsPanels, entityType).map(({ name, Component }) => (
    <Component key={`${name} ${entityId}`} {...{ entityType, entityId }} />
  ));
}
