import type { ReactNode } from 'react';
import styles from './controls.module.css';

export interface Fact {
  label: string;
  value: ReactNode;
}

/** Labelled values. One without a value is left out. */
export function Facts({ facts }: { facts: readonly Fact[] }): ReactNode {
  return (
    <dl className={styles.facts}>
      {facts
        .filter(({ value }) => value != null && value !== '')
        .map(({ label, value }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
