import { useState, type ReactNode } from 'react';
import { Badge } from './Badge';
import { RelativeTime } from './RelativeTime';

/** "Due in 2 days", or a warning once that time has passed. */
export function DueTime({ value }: { value: string | Date }): ReactNode {
  const [now] = useState(Date.now);
  const isLate = new Date(value).getTime() < now;
  return (
    <Badge tone={isLate ? 'danger' : 'neutral'}>
      <span>
        {isLate ? 'Was due' : 'Due'} <RelativeTime value={value} />
      </span>
    </Badge>
  );
}
