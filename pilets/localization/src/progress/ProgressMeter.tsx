import type { Progress } from '@waystation/translation';
import type { ReactNode } from 'react';
import styles from './progress.module.css';

/** A bar in the colours of the states, and the number of approved fields in words. */
export function ProgressMeter({ progress }: { progress: Progress }): ReactNode {
  const { total, approved, reviewPending, rejected, untranslated } = progress;
  const parts = Object.entries({ approved, reviewPending, rejected, untranslated });
  return (
    <span className={styles.meter}>
      <span className={styles.bar} aria-hidden>
        {parts.map(
          ([part, count]) =>
            count > 0 && <span key={part} data-part={part} style={{ flexGrow: count }} />,
        )}
      </span>
      {approved} of {total} approved
    </span>
  );
}
