import { useResolveRoute } from '@waystation/portal';
import { LinkedName, PublishBadge, type PublishStatus } from '@waystation/ui';
import { FileText, Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './tree.module.css';

export interface Element {
  id: string;
  title: string;
  /** Unknown until the choice has been saved. */
  status?: PublishStatus;
}

interface ElementLineProps {
  kind: 'page' | 'document';
  element: Element;
  children?: ReactNode;
}

/** A page or a document and its status, with a link while some pilet has its Details. */
export function ElementLine({
  kind,
  element: { id, title, status },
  children,
}: ElementLineProps): ReactNode {
  const path = useResolveRoute()(`${kind}-details`, id);
  return (
    <div className={styles.elementLine}>
      {kind === 'page' ? <FileText /> : <Paperclip />}
      <span>
        <LinkedName href={path}>{title}</LinkedName>
      </span>
      {status && <PublishBadge status={status} />}
      {children}
    </div>
  );
}
