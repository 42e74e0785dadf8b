import { useQuery } from '@tanstack/react-query';
import { ActionButton, Badge, Button, Dialog, Loaded, Muted, RelativeTime } from '@waystation/ui';
import type { ReactNode } from 'react';
import styles from './publishing.module.css';
import { restoreVersion, versionsQuery, type Version } from './publishingApi';

function StateBadge({ isLive, wasPublished }: Version): ReactNode {
  if (isLive) return <Badge tone="success">Live</Badge>;
  return wasPublished ? <Badge tone="info">Was live</Badge> : <Badge>Draft</Badge>;
}

export function VersionsDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const query = useQuery(versionsQuery(id));
  return (
    <Dialog
      title="Versions"
      size="wide"
      onClose={onClose}
      footer={<Button onPress={onClose}>Close</Button>}
    >
      <Muted>
        Restoring makes a version the draft. Nothing goes live, and the present draft stays in this
        list.
      </Muted>
      <Loaded query={query}>
        {(versions) => (
          <ul className={`${styles.box} ${styles.versions}`} aria-label="Versions">
            {versions.map((version, index) => (
              <li key={version.number}>
                <strong>{version.number}</strong>
                <StateBadge {...version} />
                <div>
                  <p>
                    <bdi>{version.authorName}</bdi>, <RelativeTime value={version.savedAt} />
                  </p>
                  <Muted>{version.comment}</Muted>
                </div>
                {index === 0 ? (
                  <Muted>Present</Muted>
                ) : (
                  <ActionButton
                    label="Restore"
                    aria-label={`Restore version ${version.number}`}
                    size="small"
                    onAction={() => restoreVersion(id, version.id).then(onClose)}
                    doneMessage={`Version ${version.number} is the draft now`}
                  />
                )}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Dialog>
  );
}
