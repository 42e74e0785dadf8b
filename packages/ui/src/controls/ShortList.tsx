import type { ReactNode } from 'react';
import styles from './controls.module.css';

export interface ShortListProps<Item> {
  label: string;
  items: readonly Item[];
  /** Where `items` are only the first. */
  totalCount?: number;
  children: (item: Item) => ReactNode;
}

const mostShown = 100;

/**
 * The lines of a report, for a `Notice`. It scrolls, and counts what it leaves out.
 *
 * @example <ShortList label="Left out" items={refusals}>{({ message }) => message}</ShortList>
 */
export function ShortList<Item>({
  label,
  items,
  totalCount = items.length,
  children,
}: ShortListProps<Item>): ReactNode {
  const shown = items.slice(0, mostShown);
  const rest = totalCount - shown.length;
  return (
    <ul className={styles.shortList} aria-label={label} tabIndex={0}>
      {shown.map((item, index) => (
        <li key={index}>{children(item)}</li>
      ))}
      {rest > 0 && <li>And {rest.toLocaleString('en')} more.</li>}
    </ul>
  );
}
