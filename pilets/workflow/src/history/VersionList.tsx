import { Badge, RelativeTime } from '@waystation/ui';
import { useId, type ReactNode } from 'react';
import styles from './history.module.css';
import type { Version } from './historyApi';

interface VersionListProps {
  versions: readonly Version[];
  selected: Version;
  onSelect: (version: Version) => void;
}

function StateBadge({ isLive, wasPublished, submissions }: Version): ReactNode {
  if (isLive) return <Badge tone="success">Live</Badge>;
  if (wasPublished) return <Badge>Was live</Badge>;
  const state = submissions.at(-1)?.state;
  if (state === 'APPROVED') return <Badge tone="success">Approved</Badge>;
  if (state === 'REJECTED') return <Badge tone="danger">Rejected</Badge>;
  return state === 'SUBMITTED' && <Badge tone="info">Submitted</Badge>;
}

/** Radio buttons, so that the arrow keys walk through the history. */
export function VersionList({ versions, selected, onSelect }: VersionListProps): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label="Versions">
      {versions.map((version) => (
        <label key={version.id} className={styles.version}>
          <input
            type="radio"
            name={name}
            checked={version === selected}
            autoFocus={version === selected}
            onChange={() => onSelect(version)}
          />
          <span className={styles.number}>
            <strong>{version.number}</strong> <StateBadge {...version} />
          </span>
          <small>
            <bdi>{version.authorName}</bdi>, <RelativeTime value={version.savedAt} />
          </small>
          {version.comment && <bdi className={styles.comment}>{version.comment}</bdi>}
        </label>
      ))}
    </div>
  );
}
