import { useQuery } from '@tanstack/react-query';
import { LinkButton } from '@waystation/ui';
import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './notices.module.css';
import { noticesPath, unreadQuery } from './noticesApi';

export function NoticesButton(): ReactNode {
  const { data: unread = 0 } = useQuery(unreadQuery);
  return (
    <LinkButton
      variant="quiet"
      size="small"
      href={noticesPath}
      icon={<Bell />}
      aria-label={unread > 0 ? `Notices, ${unread} unread` : 'Notices'}
    >
      {unread > 0 && <span className={styles.count}>{unread > 99 ? '99+' : unread}</span>}
    </LinkButton>
  );
}
