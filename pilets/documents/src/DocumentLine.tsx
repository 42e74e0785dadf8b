import { Muted } from '@waystation/ui';
import type { ReactNode } from 'react';
import styles from './documents.module.css';
import type { DocumentSummary } from './documentsApi';
import { Thumbnail } from './Thumbnail';

interface DocumentLineProps {
  document: DocumentSummary;
  size: 'row' | 'field';
  /** Below the title. */
  children: ReactNode;
}

export function DocumentLine({ document, size, children }: DocumentLineProps): ReactNode {
  return (
    <span className={styles.line}>
      <Thumbnail document={document} size={size} />
      <span>
        <bdi>{document.title}</bdi> <Muted>{children}</Muted>
      </span>
    </span>
  );
}
