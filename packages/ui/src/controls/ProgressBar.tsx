import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import styles from './controls.module.css';

export interface ProgressBarProps {
  label: string;
  /** Leave out while the amount of work is unknown. */
  value?: number;
  max?: number;
  /** Replaces the percentage, as in "3 of 8". */
  valueLabel?: string;
  isLabelHidden?: boolean;
}

export function ProgressBar({
  label,
  value,
  max = 100,
  valueLabel,
  isLabelHidden,
}: ProgressBarProps): ReactNode {
  return (
    <Aria.ProgressBar
      className={styles.progress}
      aria-label={label}
      value={value}
      maxValue={max || 1}
      valueLabel={valueLabel}
      isIndeterminate={value === undefined}
    >
      {({ percentage, valueText }) => (
        <>
          {!isLabelHidden && <span className={styles.progressLabel}>{label}</span>}
          <span className={styles.track} data-indeterminate={value === undefined || undefined}>
            <span style={{ width: `${percentage ?? 30}%` }} />
          </span>
          <span className={styles.muted}>{valueText}</span>
        </>
      )}
    </Aria.ProgressBar>
  );
}
