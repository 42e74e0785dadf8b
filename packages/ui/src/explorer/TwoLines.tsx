import type { ReactNode } from 'react';
import styles from './explorer.module.css';

export interface TwoLinesProps {
  title: ReactNode;
  note?: ReactNode;
}

/**
 * A cell with a smaller line below its first. Each is cut to fit.
 *
 * @example cell: ({ title, name }) => <TwoLines title={<bdi>{title}</bdi>} note={name} />
 */
export function TwoLines({ title, note }: TwoLinesProps): ReactNode {
  return (
    <span className={styles.twoLines}>
      <span>{title}</span> {note && <small>{note}</small>}
    </span>
  );
}
