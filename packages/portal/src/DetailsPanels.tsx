import { useStore } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { DetailsPanel, DetailsPanelProps } from './piletApi';
import { Registry } from './Registry';
import { hasPermissions, useViewer } from './viewer';

export const detailsPanels = new Registry<DetailsPanel>();

/**
 * What other pilets add to an entity's Details.
 *
 * @example <Details aside={({ id }) => <DetailsPanels entityType="note" entityId={id} />} … />
 */
export function DetailsPanels({ entityType, entityId }: DetailsPanelProps): ReactNode {
  const viewer = useViewer();
  return [...useStore(detailsPanels.current).values()]
    .filter(({ entityTypes }) => entityTypes.includes(entityType))
    .filter(({ permissions }) => hasPermissions(viewer, permissions))
    .sort((a, b) => (a.order ?? 100) - (b.order ?? 100) || a.name.localeCompare(b.name))
    .map(({ name, Component }) => (
      <Component key={`${name} ${entityId}`} {...{ entityType, entityId }} />
    ));
}
