import { useResolveRoute } from '@waystation/portal';
import { PublishBadge } from '@waystation/ui';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import styles from './tree.module.css';
import type { AssignedPage } from './treeApi';

interface PageLineProps {
  page: Pick<AssignedPage, 'id' | 'title'> & Partial<Pick<AssignedPage, 'status'>>;
  children?: ReactNode;
}

/** A page and its status, with a link while some pilet has its Details. */
export function PageLine({ page: { id, title, status }, children }: PageLineProps): ReactNode {
  const path = useResolveRoute()('page-details', id);
  return (
    <div className={styles.pageLine}>
      <FileText />
      <span>
        {path ? (
          <Link to={path}>
            <bdi>{title}</bdi>
          </Link>
        ) : (
          <bdi>{title}</bdi>
        )}
      </span>
      {status && <PublishBadge status={status} />}
      {children}
    </div>
  );
}
