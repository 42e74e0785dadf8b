import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import styles from './fields.module.css';

export interface PanelProps {
  title: string;
  /** Only how it starts. */
  isOpen?: boolean;
  /** Beside the title, such as a `Badge`. */
  status?: ReactNode;
  children: ReactNode;
}

/** Fields under a heading that folds them away. */
export function Panel({ title, isOpen = true, status, children }: PanelProps): ReactNode {
  const [startsOpen] = useState(isOpen);
  return (
    <details className={styles.panel} open={startsOpen}>
      <summary>
        <ChevronRight />
        <h2>{title}</h2>
        {status}
      </summary>
      <div className={styles.form}>{children}</div>
    </details>
  );
}
