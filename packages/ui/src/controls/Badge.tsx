import type { ReactNode } from 'react';
import styles from './controls.module.css';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

export interface BadgeProps {
  tone?: Tone;
  /** The state in a word, since colour alone does not reach everyone. */
  children: ReactNode;
}

/** @example <Badge tone="success">Published</Badge> */
export function Badge({ tone = 'neutral', children }: BadgeProps): ReactNode {
  return (
    <span className={styles.badge} data-tone={tone}>
      {children}
    </span>
  );
}
