import { useQuery } from '@tanstack/react-query';
import { useDataHelper, usePermission, usePermissionOn, usePresence } from '@waystation/portal';
import {
  Badge,
  PublishBadge,
  SaveIndicator,
  Station,
  useSaveStatus,
  type Option,
  type PublishStatus,
} from '@waystation/ui';
import { ExternalLink, PackagePlus, Send } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { AddNodeDialog } from './AddNodeDialog';
import { NodePanel } from './NodePanel';
import { parentOption } from './ParentField';
import { PlacePageDialog } from './PlacePageDialog';
import { PublishDialog } from './PublishDialog';
import { outlineOf } from './siteOutline';
import styles from './tree.module.css';
import type { Pending, SiteTree } from './treeApi';
import { pendingQuery, refreshPending } from './treeCache';
import { TreePane } from './TreePane';
import { useLastSite } from './useLastSite';

function statusOf({ publishedAt, changes }: Pending): PublishStatus {
  if (!publishedAt) return 'DRAFT';
  return changes.length > 0 ? 'CHANGED' : 'LIVE';
}

export function TreeStation({ site, nodeId }: { site: SiteTree; nodeId?: string }): ReactNode {
  const { data: pending } = useQuery(pendingQuery(site.id));
  const canEdit = usePermission('navigation.edit');
  const canPublish = usePermissionOn(site, 'navigation.publish');
  const isSaved = useSaveStatus() === 'saved';
  const [addingBelow, setAddingBelow] = useState<Option>();
  const [isPublishing, setPublishing] = useState(false);
  const AddToRelease = useDataHelper('add-to-release');
  const [isReleasing, setReleasing] = useState(false);
  const VersionHistory = useDataHelper('version-history');
  const [showsHistory, setShowsHistory] = useState(false);
  const changes = useMemo(
    () => new Map(pending?.changes.map((change) => [change.nodeId, change])),
    [pending],
  );
  const outline = outlineOf(site);
  const presentMenu = outline.trailOf(nodeId).find(({ isHeading }) => isHeading)?.id ?? null;

  usePresence({
    topic: 'navigation',
    id: site.id,
    place: outline.find(nodeId)?.label.slice(0, 60),
  });
  const [, rememberSite] = useLastSite();
  useEffect(() => rememberSite(site.id), [site.id, rememberSite]);

  return (
    <Station
      title={site.name}
      subtitle={pending && <PublishBadge status={statusOf(pending)} />}
      status={canEdit ? <SaveIndicator /> : <Badge>Read only</Badge>}
      actions={[
        { label: 'View site', icon: <ExternalLink />, href: site.liveUrl, target: '_blank' },
        AddToRelease && {
          label: 'Add to release',
          icon: <PackagePlus />,
          onAction: () => setReleasing(true),
        },
        canPublish && {
          label: 'Publish navigation',
          icon: <Send />,
          isPrimary: true,
          isDisabled: changes.size === 0 && isSaved,
          onAction: () => refreshPending(site.id).then(() => setPublishing(true)),
        },
      ]}
      width="full"
    >
      <div className={styles.panes}>
        <TreePane
          site={site}
          nodeId={nodeId}
          changes={changes}
          onHistory={VersionHistory && (() => setShowsHistory(true))}
          onAdd={() => setAddingBelow(parentOption(outline, presentMenu))}
        />
        {nodeId && (
          <NodePanel
            key={nodeId}
            site={site}
            nodeId={nodeId}
            change={changes.get(nodeId)}
            onAddBelow={() => setAddingBelow(parentOption(outline, nodeId))}
          />
        )}
      </div>
      {addingBelow && (
        <AddNodeDialog
          siteId={site.id}
          parent={addingBelow}
          onClose={() => setAddingBelow(undefined)}
        />
      )}
      {canEdit && <PlacePageDialog siteId={site.id} />}
      {isReleasing && AddToRelease && (
        <AddToRelease
          type="navigation"
          what={`the navigation of “${site.name}”`}
          loadIds={async () => [site.id]}
          onClose={() => setReleasing(false)}
        />
      )}
      {showsHistory && VersionHistory && (
        <VersionHistory
          subject={{ type: 'navigation', id: site.id, title: `Navigation of ${site.name}` }}
          canRestore={canEdit}
          hasChanges={changes.size > 0}
          onClose={() => setShowsHistory(false)}
        />
      )}
      {isPublishing && pending && (
        <PublishDialog site={site} pending={pending} onClose={() => setPublishing(false)} />
      )}
    </Station>
  );
}
