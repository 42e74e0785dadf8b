import type { ReactNode } from 'react';
import styles from './StatusList.module.css';

export interface StatusListProps {
  label: string;
  items: readonly { id: string; label: string; status: ReactNode }[];
}

/** Names things with a badge or two each, and scrolls when there are many. */
export function StatusList({ label, items }: StatusListProps): ReactNode {
  return (
    <ul className={styles.list} aria-label={label} tabIndex={0}>
      {items.map((item) => (
        <li key={item.id}>
          <bdi>{item.label}</bdi> <span>{item.status}</span>
        </li>
      ))}
    </ul>
  );
}
