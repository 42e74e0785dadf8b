import { FormDialog, type Option } from '@waystation/ui';
import type { ReactNode } from 'react';
import { moveNode } from './nodeApi';
import { ParentField, parentItemId, parentOption } from './ParentField';
import { nodesAfterMove, outlineOf, placeBelow, type OutlineItem } from './siteOutline';
import type { SiteTree } from './treeApi';
import { changeNodes, refreshPending } from './treeCache';

interface MoveDialogProps {
  site: SiteTree;
  item: OutlineItem;
  onClose: () => void;
}

export function MoveDialog({ site, item, onClose }: MoveDialogProps): ReactNode {
  async function move({ parent }: { parent: Option | null }): Promise<void> {
    const parentId = parentItemId(parent);
    if (parentId === item.parentId) return;
    await moveNode({ id: item.id, ...placeBelow(parentId) });
    await changeNodes(site.id, (site) =>
      nodesAfterMove(site, item.id, { parentId, index: Infinity }),
    );
    void refreshPending(site.id);
  }

  return (
    <FormDialog
      title={`Move “${item.label}”`}
      submitLabel="Move"
      initialValues={{ parent: parentOption(outlineOf(site), item.parentId) }}
      onSubmit={move}
      onClose={onClose}
    >
      <ParentField siteId={site.id} moving={item.id} />
    </FormDialog>
  );
}
