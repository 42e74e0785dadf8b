import { Badge, type Tone } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { Variation } from '../pageQuery';
import styles from './details.module.css';

type Segment = Variation['unreadySegments'][number];

const reasons: Record<Segment['reason'], { label: string; tone: Tone }> = {
  UNTRANSLATED: { label: 'Untranslated', tone: 'neutral' },
  REVIEW_PENDING: { label: 'In review', tone: 'info' },
  REJECTED: { label: 'Rejected', tone: 'danger' },
  FROM_DRAFT: { label: 'Source text not published', tone: 'warning' },
};

export function UnreadySegments({ segments }: { segments: readonly Segment[] }): ReactNode {
  return (
    // It scrolls when it is long, so the keyboard has to reach it.
    <ul className={styles.segments} aria-label="Not ready to publish" tabIndex={0}>
      {segments.map(({ fieldName, title, reason }) => (
        <li key={fieldName}>
          <bdi>{title}</bdi> <Badge tone={reasons[reason].tone}>{reasons[reason].label}</Badge>
        </li>
      ))}
    </ul>
  );
}
