import { isWork } from '@waystation/translation';
import { Badge, RelativeTime } from '@waystation/ui';
import type { ReactNode } from 'react';
import { originLabels, stateLooks } from '../progress/states';
import type { Field } from './detailsApi';
import styles from './row.module.css';

/** A field's state, and who last changed it when. */
export function FieldStatus({
  field,
  children,
}: {
  field: Field;
  children?: ReactNode;
}): ReactNode {
  const { state, outdated, origin, updatedAt, updatedBy } = field;
  const { label, tone } = stateLooks[state];
  return (
    <div className={styles.status}>
      <Badge tone={tone}>{isWork(field) ? label : 'Nothing to translate'}</Badge>
      {outdated && <Badge tone={stateLooks.OUTDATED.tone}>{stateLooks.OUTDATED.label}</Badge>}
      {origin && state !== 'APPROVED' && <Badge>{originLabels[origin]}</Badge>}
      {children}
      {updatedAt && (
        <span className={styles.author}>
          <bdi>{updatedBy}</bdi>, <RelativeTime value={updatedAt} />
        </span>
      )}
    </div>
  );
}
