import type { Progress } from '@waystation/translation';
import type { ReactNode } from 'react';
import styles from './progress.module.css';

interface ProgressMeterProps {
  progress: Progress;
  /** What the number counts, where no column header says so. */
  children?: string;
}

/** A bar in the colours of the states, and the number of approved fields in words. */
export function ProgressMeter({ progress, children }: ProgressMeterProps): ReactNode {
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
      {approved} of {total} {children}
    </span>
  );
}
