import { formatMoment } from '@waystation/portal';
import type { ReactNode } from 'react';
import styles from './history.module.css';
import type { Version } from './historyApi';

interface VersionEvent {
  what: string;
  by: string | null;
  at: string | null;
  comment: string | null;
}

function eventsOf({
  wasPublished,
  authorName,
  savedAt,
  comment,
  submissions,
}: Version): VersionEvent[] {
  const steps = submissions.flatMap(
    ({ state, submittedBy, submittedAt, decidedBy, decidedAt, ...said }) => [
      {
        what: state === 'WITHDRAWN' ? 'Submitted, and later withdrawn,' : 'Submitted',
        by: submittedBy,
        at: submittedAt,
        comment: said.comment,
      },
      {
        what: state === 'APPROVED' ? 'Approved' : 'Rejected',
        by: decidedBy,
        at: decidedAt,
        comment: said.reason,
      },
    ],
  );
  return [
    { what: wasPublished ? 'Published' : 'Saved', by: authorName, at: savedAt, comment },
    ...steps,
  ];
}

/** Who did what with one version, and what they said. */
export function VersionEvents({ version }: { version: Version }): ReactNode {
  return (
    <ol className={styles.events} aria-label={`About version ${version.number}`}>
      {eventsOf(version).map(
        ({ what, by, at, comment }, index) =>
          at && (
            <li key={index}>
              {what} by <bdi>{by}</bdi> <time dateTime={at}>{formatMoment(at)}</time>
              {comment && <blockquote dir="auto">{comment}</blockquote>}
            </li>
          ),
      )}
    </ol>
  );
}
