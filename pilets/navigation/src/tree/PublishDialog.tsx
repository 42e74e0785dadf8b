import { queryClient } from '@waystation/portal';
import { Badge, ConfirmDialog, errorCode, Muted, Notice, notify, StatusList } from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { changeLabels } from './changeLabels';
import { publishNavigation, type Navigation, type SiteTree } from './treeApi';
import { refreshTree, treeQuery } from './treeCache';

const mostNamed = 5;

function offlineTitles({ nodes }: Navigation): string[] {
  const offline = nodes
    .flatMap(({ page, furtherPages }) => (page ? [page, ...furtherPages] : furtherPages))
    .filter(({ liveLocales }) => liveLocales.length === 0);
  return [...new Map(offline.map(({ id, title }) => [id, `“${title}”`])).values()];
}

function named(titles: readonly string[]): string {
  const rest = titles.length - mostNamed;
  return new Intl.ListFormat('en').format(
    rest > 0 ? [...titles.slice(0, mostNamed), `${rest} more`] : titles,
  );
}

export function PublishDialog({
  site,
  onClose,
}: {
  site: SiteTree;
  onClose: () => void;
}): ReactNode {
  // The list holds still while it is read, and only what it shows can go live.
  const [seen, setSeen] = useState(site.navigation);
  const offline = offlineTitles(seen);

  async function publish(): Promise<void> {
    try {
      await publishNavigation(site.id, seen.fingerprint);
    } catch (error) {
      if (errorCode(error) === 'CONFLICT') {
        setSeen((await queryClient.fetchQuery(treeQuery(site.id)))?.navigation ?? seen);
      }
      throw error;
    }
    await refreshTree(site.id);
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
        The menu and its addresses change at once, and old addresses lead to the new. This publishes
        no pages.
      </Muted>
      {seen.changes.length > 0 ? (
        <StatusList
          label="Changes"
          items={seen.changes.map(({ nodeId, label, kinds }) => ({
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
      {offline.length > 0 && (
        <Notice
          tone="warning"
          title={
            offline.length === 1 ? 'One page is not live' : `${offline.length} pages are not live`
          }
        >
          Visitors will not see {named(offline)} until {offline.length === 1 ? 'it is' : 'they are'}{' '}
          published.
        </Notice>
      )}
    </ConfirmDialog>
  );
}
