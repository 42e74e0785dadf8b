import { Badge } from '@waystation/ui';
import type { ReactNode } from 'react';
import { changeLabels } from './changeLabels';
import styles from './tree.module.css';
import type { ChangeKind, TreeNode } from './treeApi';

const statusWords = { DRAFT: 'Draft', LIVE: 'Live', CHANGED: 'Edited', DELETED: 'Deleted' };

function describeTarget({ targetKind, targetStatus }: TreeNode): string {
  if (targetStatus)
    return `${statusWords[targetStatus]} ${targetKind === 'PAGE' ? 'page' : 'file'}`;
  return targetKind ? 'Link' : 'No page';
}

interface NodeBadgesProps {
  node: TreeNode;
  kinds?: readonly ChangeKind[];
  /** It has readers of its own. */
  isLimited?: boolean;
}

/** How a node differs from what is live, who may read it, and where its page or document stands. */
export function NodeBadges({ node, kinds = [], isLimited }: NodeBadgesProps): ReactNode {
  const [kind, ...others] = kinds;
  return (
    <>
      {isLimited && <Badge>Protected</Badge>}
      {node.isHidden && <Badge>Hidden</Badge>}
      {kind && (
        <Badge tone="info">
          {others.length > 0 || kind === 'HIDDEN' ? 'Changed' : changeLabels[kind]}
        </Badge>
      )}
      <small className={styles.targetStatus} data-status={node.targetStatus}>
        {describeTarget(node)}
      </small>
    </>
  );
}
