import { Badge } from '@waystation/ui';
import type { ReactNode } from 'react';
import { changeLabels } from './changeLabels';
import styles from './tree.module.css';
import type { ChangeKind, TreeNode } from './treeApi';

const pageLabels = { DRAFT: 'Draft page', LIVE: 'Live page', CHANGED: 'Edited page' };

/** How a node differs from what is live, and where its page stands. */
export function NodeBadges({
  node: { page },
  kinds = [],
}: {
  node: TreeNode;
  kinds?: readonly ChangeKind[];
}): ReactNode {
  const [kind, ...others] = kinds;
  return (
    <>
      {kind && <Badge tone="info">{others.length > 0 ? 'Changed' : changeLabels[kind]}</Badge>}
      <small className={styles.pageStatus} data-status={page?.status}>
        {page ? pageLabels[page.status] : 'No page'}
      </small>
    </>
  );
}
