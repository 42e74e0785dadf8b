import { useMutation } from '@tanstack/react-query';
import { queryClient } from '@waystation/portal';
import {
  Badge,
  Button,
  Dialog,
  errorCode,
  errorMessage,
  Muted,
  Notice,
  notify,
  Stack,
} from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { changeLabels } from './changeLabels';
import styles from './tree.module.css';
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

  const { mutate, error, isPending } = useMutation({
    mutationFn: () => publishNavigation(site.id, seen.fingerprint),
    async onSuccess() {
      await refreshTree(site.id);
      notify({ title: 'Navigation published' });
      onClose();
    },
    async onError(error) {
      if (errorCode(error) !== 'CONFLICT') return;
      setSeen((await queryClient.fetchQuery(treeQuery(site.id)))?.navigation ?? seen);
    },
  });

  return (
    <Dialog
      role="alertdialog"
      title={`Publish the navigation of “${site.name}”?`}
      onClose={onClose}
      footer={
        <>
          {/* Focus starts on the safe answer, so that a second Enter publishes nothing. */}
          <Button autoFocus onPress={onClose}>
            Cancel
          </Button>
          <Button variant="primary" isPending={isPending} onPress={() => mutate()}>
            Publish navigation
          </Button>
        </>
      }
    >
      <Muted>The menu and its addresses change at once. This publishes no pages.</Muted>
      {seen.changes.length > 0 ? (
        // It scrolls when it is long, so the keyboard has to reach it.
        <ul className={styles.changes} aria-label="Changes" tabIndex={0}>
          {seen.changes.map(({ nodeId, label, kinds }) => (
            <li key={nodeId}>
              <bdi>{label}</bdi>
              <Stack direction="row" gap={1}>
                {kinds.map((kind) => (
                  <Badge key={kind} tone={kind === 'REMOVED' ? 'danger' : 'info'}>
                    {changeLabels[kind]}
                  </Badge>
                ))}
              </Stack>
            </li>
          ))}
        </ul>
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
      {error && (
        <Notice tone="danger" title="Nothing was published">
          {errorMessage(error)}
        </Notice>
      )}
    </Dialog>
  );
}
