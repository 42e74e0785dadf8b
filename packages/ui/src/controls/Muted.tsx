import type { ReactNode } from 'react';
import styles from './controls.module.css';

/** Text of second rank. */
export function Muted({ children }: { children: ReactNode }): ReactNode {
  return <span className={styles.muted}>{children}</span>;
}
