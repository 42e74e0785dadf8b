import { usePermission } from '@waystation/portal';
import {
  Badge,
  Button,
  EmptyState,
  PublishBadge,
  SaveIndicator,
  Station,
  Tree,
  useSaveStatus,
  type PublishStatus,
} from '@waystation/ui';
import { ExternalLink, ListTree, Plus, Send } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { nodePath } from '../paths';
import { AddNodeDialog } from './AddNodeDialog';
import { rememberSite } from './lastSite';
import { NodeBadges } from './NodeBadges';
import { NodePanel } from './NodePanel';
import { PlacePageDialog } from './PlacePageDialog';
import { PublishDialog } from './PublishDialog';
import { SiteSwitcher } from './SiteSwitcher';
import styles from './tree.module.css';
import type { Navigation, SiteTree } from './treeApi';
import { refreshTree } from './treeCache';
import { useMoveNode } from './useMoveNode';

function statusOf({ publishedAt, changes }: Navigation): PublishStatus {
  if (!publishedAt) return 'DRAFT';
  return changes.length > 0 ? 'CHANGED' : 'LIVE';
}

export function TreeStation({ site, nodeId }: { site: SiteTree; nodeId?: string }): ReactNode {
  const { nodes, changes } = site.navigation;
  const canEdit = usePermission('navigation.edit');
  const canPublish = usePermission('navigation.publish');
  const isSaved = useSaveStatus() === 'saved';
  const navigate = useNavigate();
  const move = useMoveNode(site.id);
  const [adding, setAdding] = useState<{ parentId: string | null }>();
  const [isPublishing, setPublishing] = useState(false);
  const kindsByNode = new Map(changes.map(({ nodeId, kinds }) => [nodeId, kinds]));
  const addNode = canEdit && (
    <Button icon={<Plus />} onPress={() => setAdding({ parentId: null })}>
      Add node
    </Button>
  );

  useEffect(() => rememberSite(site.id), [site.id]);

  return (
    <Station
      title={site.name}
      subtitle={<PublishBadge status={statusOf(site.navigation)} />}
      status={canEdit ? <SaveIndicator /> : <Badge>Read only</Badge>}
      actions={[
        { label: 'View site', icon: <ExternalLink />, href: site.liveUrl, target: '_blank' },
        canPublish && {
          label: 'Publish navigation',
          icon: <Send />,
          isPrimary: true,
          isDisabled: changes.length === 0 && isSaved,
          onAction: () => refreshTree(site.id).then(() => setPublishing(true)),
        },
      ]}
      width="full"
    >
      <div className={styles.panes}>
        <div className={styles.treePane}>
          <div className={styles.bar}>
            <SiteSwitcher site={site} />
            {addNode}
          </div>
          {nodes.length > 0 ? (
            <Tree
              label="Nodes"
              items={nodes}
              selectedId={nodeId}
              onSelect={(id) => void navigate(nodePath(id), { replace: true })}
              onMove={canEdit ? move : undefined}
              trailing={(node) => <NodeBadges node={node} kinds={kindsByNode.get(node.id)} />}
            />
          ) : (
            <EmptyState icon={<ListTree />} title="No nodes yet">
              A node is an entry in the site’s menu, and gives its page an address.
            </EmptyState>
          )}
        </div>
        {nodeId && (
          <NodePanel
            key={nodeId}
            site={site}
            nodeId={nodeId}
            onAddBelow={() => setAdding({ parentId: nodeId })}
          />
        )}
      </div>
      {adding && (
        <AddNodeDialog
          siteId={site.id}
          parentId={adding.parentId}
          onClose={() => setAdding(undefined)}
        />
      )}
      {canEdit && <PlacePageDialog siteId={site.id} />}
      {isPublishing && <PublishDialog site={site} onClose={() => setPublishing(false)} />}
    </Station>
  );
}
