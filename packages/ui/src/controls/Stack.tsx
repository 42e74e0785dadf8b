import type { ReactNode } from 'react';
import styles from './controls.module.css';

export interface StackProps {
  direction?: 'column' | 'row';
  /** In steps of the 4 px grid. */
  gap?: number;
  justify?: 'start' | 'end' | 'space-between';
  children: ReactNode;
}

/** Spaces its children evenly, so that a station seldom needs a style sheet. */
export function Stack({ direction = 'column', gap = 2, justify, children }: StackProps): ReactNode {
  return (
    <div
      className={styles.stack}
      data-direction={direction}
      style={{ gap: gap * 4, justifyContent: justify }}
    >
      {children}
    </div>
  );
}
