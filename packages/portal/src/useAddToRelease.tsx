import type { BulkAction, List, Optional, Selection } from '@waystation/ui';
import { PackagePlus } from 'lucide-react';
import type { ComponentType } from 'react';
import { useDataHelper } from './dataHelpers';

export interface AddToReleaseProps {
  /** A workflow type, such as `page`. */
  type: string;
  /** For the dialog's title, such as "3 pages". */
  what: string;
  loadIds: () => Promise<readonly string[]>;
  /** The locale to offer first. Without it, the source of each. */
  locale?: string;
  onDone?: () => void;
  onClose: () => void;
}

/** The data helper `add-to-release`, which is there for a viewer who may put releases together. */
export type AddToReleaseDialog = ComponentType<AddToReleaseProps>;

type Lister<Filter> = (request: {
  filter: Filter;
  offset: number;
  limit: number;
}) => Promise<List<{ id: string }>>;

const maxItems = 1000;

async function idsOf<Filter>(
  selection: Selection<Filter>,
  list: Lister<Filter>,
): Promise<string[]> {
  if ('ids' in selection) return selection.ids;
  const { filter, exceptIds } = selection;
  const ids: string[] = [];
  // One more than a release holds is enough for the server to say so.
  for (let offset = 0; ids.length <= maxItems; offset += 200) {
    const { items, totalCount } = await list({ filter, offset, limit: 200 });
    ids.push(...items.map(({ id }) => id).filter((id) => !exceptIds.includes(id)));
    if (offset + 200 >= totalCount) break;
  }
  return ids;
}

/**
 * An Explorer's bulk action "Add to release".
 *
 * @example bulkActions={[useAddToRelease('page', listPages)]}
 */
export function useAddToRelease<Filter>(
  type: string,
  list: Lister<Filter>,
): Optional<BulkAction<Filter>> {
  const Dialog = useDataHelper('add-to-release');
  return (
    Dialog && {
      label: 'Add to release',
      icon: <PackagePlus />,
      renderDialog: ({ amount, selection, ...events }) => (
        <Dialog type={type} what={amount} loadIds={() => idsOf(selection, list)} {...events} />
      ),
    }
  );
}
