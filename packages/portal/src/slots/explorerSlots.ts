import { useStore } from '@waystation/ui';
import { Registry } from '../Registry';
import { hasPermissions, useViewer } from '../viewer';
import type {
  BulkActionRegistration,
  ColumnRegistration,
  ExplorerSlot,
  FilterRegistration,
  RowActionRegistration,
} from './slotTypes';

export const explorerSlots = {
  columns: new Registry<ColumnRegistration>(),
  filters: new Registry<FilterRegistration>(),
  bulkActions: new Registry<BulkActionRegistration>(),
  rowActions: new Registry<RowActionRegistration>(),
};

/** What pilets have added for one type of entity, as far as the viewer may see it. */
export function useSlot<Added extends ExplorerSlot>(
  slot: Registry<Added>,
  entityType: string,
): Added[] {
  const viewer = useViewer();
  return [...useStore(slot.current).values()]
    .filter(({ entityTypes }) => entityTypes.includes(entityType))
    .filter(({ permissions }) => hasPermissions(viewer, permissions))
    .sort((a, b) => (a.order ?? 100) - (b.order ?? 100) || a.name.localeCompare(b.name));
}
