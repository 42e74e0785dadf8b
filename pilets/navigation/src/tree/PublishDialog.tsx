import { queryClient } from '@waystation/portal';
import {
  Badge,
  ConfirmDialog,
  counted,
  errorCode,
  Muted,
  Notice,
  notify,
  StatusList,
} from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { changeLabels } from './changeLabels';
import { publishNavigation, type NodeChange, type Pending, type SiteTree } from './treeApi';
import { pendingQuery, refreshPending, refreshTree } from './treeCache';

const mostListed = 200;

function OfflineNotice({ totalCount, titles }: Pending['offlineTargets']): ReactNode {
  if (totalCount === 0) return null;
  const rest = totalCount - titles.length;
  const named = [...titles.map((title) => `“${title}”`), ...(rest > 0 ? [`${rest} more`] : [])];
  return (
    <Notice
      tone="warning"
      title={
        totalCount === 1
          ? 'One page or document is not live'
          : `${totalCount} pages or documents are not live`
      }
    >
      Visitors will not see {new Intl.ListFormat('en').format(named)} until{' '}
      {totalCount === 1 ? 'it is' : 'they are'} published.
    </Notice>
  );
}

interface PublishDialogProps {
  site: SiteTree;
  pending: Pending;
  onClose: () => void;
}

export function PublishDialog({ site, pending, onClose }: PublishDialogProps): ReactNode {
  // The list holds still while it is read, and only what it stands for can go live.
  const [seen, setSeen] = useState(pending);
  const isRemoval = ({ kinds }: NodeChange): number => Number(kinds.includes('REMOVED'));
  // The tree can show all other changes, so a long list starts with those that it cannot.
  const listed =
    seen.changes.length > mostListed
      ? seen.changes
          .toSorted((one, other) => isRemoval(other) - isRemoval(one))
          .slice(0, mostListed)
      : seen.changes;

  async function publish(): Promise<void> {
    try {
      await publishNavigation(site.id, seen.fingerprint);
    } catch (error) {
      if (errorCode(error) === 'CONFLICT') {
        void refreshTree(site.id);
        setSeen((await queryClient.fetchQuery(pendingQuery(site.id))) ?? seen);
      }
      throw error;
    }
    await refreshPending(site.id);
    notify({ title: 'Navigation published' });
  }

  return (
    <ConfirmDialog
      title={`Publish the navigation of “${site.name}”?`}
      confirmLabel="Publish navigation"
      onConfirm={publish}
      onClose={onClose}
    >
      <Muted>
        {counted(seen.changes.length, 'node')} will change in the menu at once, and old addresses
        lead to the new. This publishes no pages or documents.
      </Muted>
      {seen.changes.length > 0 ? (
        <StatusList
          label="Changes"
          items={listed.map(({ nodeId, label, kinds }) => ({
            id: nodeId,
            label,
            status: kinds.map((kind) => (
              <Badge key={kind} tone={kind === 'REMOVED' ? 'danger' : 'info'}>
                {changeLabels[kind]}
              </Badge>
            )),
          }))}
        />
      ) : (
        <Notice tone="neutral">Nothing differs from what is live.</Notice>
      )}
      {listed.length < seen.changes.length && (
        <Muted>
          These are {listed.length} of {seen.changes.length.toLocaleString('en')} changes. “Only
          changes” shows the others in the tree.
        </Muted>
      )}
      <OfflineNotice {...seen.offlineTargets} />
    </ConfirmDialog>
  );
}
