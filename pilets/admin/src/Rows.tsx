import type { ReactNode } from 'react';
import styles from './admin.module.css';

interface RowProps {
  title: ReactNode;
  note?: ReactNode;
  /** At the row's end, such as a button. */
  children?: ReactNode;
}

/** A short list of `Row`s, inside a form, a dialog or the column on the right. */
export function Rows({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <ul className={styles.rows} aria-label={label}>
      {children}
    </ul>
  );
}

export function Row({ title, note, children }: RowProps): ReactNode {
  return (
    <li>
      <div className={styles.lines}>
        <span>{title}</span>
        {note && <small>{note}</small>}
      </div>
      {children}
    </li>
  );
}
