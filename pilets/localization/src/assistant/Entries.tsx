import { errorMessage, Muted } from '@waystation/ui';
import type { ReactNode } from 'react';
import styles from './assistant.module.css';

interface EntriesProps<Item> {
  query: { data?: readonly Item[]; error?: unknown };
  /** Shown when there are none. */
  none?: string;
  children: (item: Item, index: number, all: readonly Item[]) => ReactNode;
}

/** A short list in the assistant. A failure to read it is no reason to interrupt the translator. */
export function Entries<Item>({
  query: { data, error },
  none,
  children,
}: EntriesProps<Item>): ReactNode {
  if (!data) return <Muted>{error ? errorMessage(error) : 'Loading…'}</Muted>;
  if (data.length === 0) return none && <Muted>{none}</Muted>;
  return (
    <ul className={styles.entries}>
      {data.map((item, index) => (
        <li key={index}>{children(item, index, data)}</li>
      ))}
    </ul>
  );
}
