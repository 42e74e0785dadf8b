import { FieldChanges, LinkedName, Muted, Stack } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useResolveLink } from '../routes';
import type { Pending } from './pendingQuery';
import styles from './workflow.module.css';

export interface PendingChangesProps {
  pending: Pick<Pending, 'isLive' | 'changes' | 'companions'>;
  lang?: string;
}

/** What would change for visitors, in the subject and in whatever would go live with it. */
export function PendingChanges({ pending, lang }: PendingChangesProps): ReactNode {
  const { isLive, changes, companions } = pending;
  const resolveLink = useResolveLink();
  const heading = isLive ? 'Compared with what is live' : 'It is not live, so all of it is new';
  return (
    <div className={styles.pending} role="group" aria-label="What changes" tabIndex={0}>
      <Stack>
        <h3>{heading}</h3>
        {changes.length > 0 ? (
          <FieldChanges label={heading} changes={changes} lang={lang} />
        ) : (
          <Muted>No field differs.</Muted>
        )}
      </Stack>
      {companions.map(({ id, title, link, changes }) => (
        <Stack key={id}>
          <h3>
            <LinkedName href={resolveLink(link)} target="_blank">
              {title}
            </LinkedName>{' '}
            goes live with it
          </h3>
          <FieldChanges label={title} changes={changes} />
        </Stack>
      ))}
    </div>
  );
}
