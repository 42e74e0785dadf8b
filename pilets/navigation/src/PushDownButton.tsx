import { ActionButton, Muted, Stack } from '@waystation/ui';
import { ArrowDownToLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { pushMasterPageDown, type TreeNode } from './tree/treeApi';
import { refreshTree } from './tree/treeCache';

interface PushDownButtonProps {
  siteId: string;
  /** Absent for the whole site. */
  nodeId?: string;
  below: readonly TreeNode[];
}

/** Shown only while some node below has a master page of its own. */
export function PushDownButton({ siteId, nodeId, below }: PushDownButtonProps): ReactNode {
  const { length: count } = below.filter(({ masterPage }) => masterPage);
  if (count === 0) return null;
  const nodes = count === 1 ? 'One node' : `${count} nodes`;
  return (
    <Stack direction="row" justify="space-between">
      <Muted>
        {nodes} below {count === 1 ? 'has its' : 'have their'} own.
      </Muted>
      <ActionButton
        label="Push down"
        size="small"
        icon={<ArrowDownToLine />}
        confirm={{
          title: 'Push this master page down?',
          message: `${nodes} will inherit it instead. Visitors see that once you publish the navigation.`,
          confirmLabel: 'Push down',
        }}
        onAction={() => pushMasterPageDown(siteId, nodeId).then(() => refreshTree(siteId))}
        doneMessage="Pushed down. Publish the navigation to show it."
      />
    </Stack>
  );
}
