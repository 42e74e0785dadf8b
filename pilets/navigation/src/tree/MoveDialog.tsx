import { FormDialog } from '@waystation/ui';
import type { ReactNode } from 'react';
import { ParentField } from './ParentField';
import { moveNode, type TreeNode } from './treeApi';
import { refreshTree } from './treeCache';

export function MoveDialog({ node, onClose }: { node: TreeNode; onClose: () => void }): ReactNode {
  async function move({ parentId }: Pick<TreeNode, 'parentId'>): Promise<void> {
    if (parentId === node.parentId) return;
    await moveNode({ id: node.id, parentId });
    await refreshTree(node.siteId);
  }

  return (
    <FormDialog
      title={`Move “${node.label}”`}
      submitLabel="Move"
      initialValues={{ parentId: node.parentId }}
      onSubmit={move}
      onClose={onClose}
    >
      <ParentField siteId={node.siteId} moving={node.id} />
    </FormDialog>
  );
}
