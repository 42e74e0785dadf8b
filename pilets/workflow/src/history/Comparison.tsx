import type { WorkflowSubject } from '@waystation/portal';
import { FieldChanges, Loaded, Muted } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useChanges, type Version } from './historyApi';

interface ComparisonProps {
  subject: WorkflowSubject;
  /** Without it, all of the newer one is shown. */
  older?: Version;
  newer: Version;
}

export function Comparison({ subject, older, newer }: ComparisonProps): ReactNode {
  const label = older
    ? `Changes from ${older.number} to ${newer.number}`
    : `All of ${newer.number}`;
  return (
    <Loaded query={useChanges(subject, older, newer)} noun="version">
      {(changes) =>
        changes.length > 0 ? (
          <>
            <Muted>{label}</Muted>
            <FieldChanges label={label} changes={changes} lang={subject.locale} />
          </>
        ) : (
          <Muted>
            No field differs between {older?.number} and {newer.number}.
          </Muted>
        )
      }
    </Loaded>
  );
}
