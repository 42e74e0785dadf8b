import { Badge, StatusList, type Tone } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { Variation } from '../pageQuery';

type Segment = Variation['unreadySegments'][number];

const reasons: Record<Segment['reason'], { label: string; tone: Tone }> = {
  UNTRANSLATED: { label: 'Untranslated', tone: 'neutral' },
  REVIEW_PENDING: { label: 'In review', tone: 'info' },
  REJECTED: { label: 'Rejected', tone: 'danger' },
  FROM_DRAFT: { label: 'Source text not published', tone: 'warning' },
};

export function UnreadySegments({ segments }: { segments: readonly Segment[] }): ReactNode {
  return (
    <StatusList
      label="Not ready to publish"
      items={segments.map(({ fieldName, title, reason }) => ({
        id: fieldName,
        label: title,
        status: <Badge tone={reasons[reason].tone}>{reasons[reason].label}</Badge>,
      }))}
    />
  );
}
