import { useQuery } from '@tanstack/react-query';
import { Badge, Explorer, RelativeTime } from '@waystation/ui';
import { Bell, Check, CheckCheck, Mail, MailX } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './notices.module.css';
import { listNotices, mailQuery, markRead, noticesPath, setMail, unreadQuery } from './noticesApi';

const states = [
  { value: 'unread', label: 'Unread' },
  { value: 'read', label: 'Read' },
];

export function NoticesExplorer(): ReactNode {
  const { data: unread } = useQuery(unreadQuery);
  const { data: mail } = useQuery(mailQuery);
  return (
    <Explorer
      title="Notices"
      noun={{ one: 'notice', other: 'notices' }}
      queryKey={['notices']}
      isSearchable={false}
      filters={[{ name: 'state', label: 'State', options: states }]}
      toFilter={({ state }) => ({ isRead: state ? state === 'read' : undefined })}
      load={({ filter, offset, limit }) => listNotices({ ...filter, offset, limit })}
      rowHref={({ id }) => `${noticesPath}/${id}`}
      rowHeight={60}
      columns={[
        {
          header: 'Notice',
          cell: ({ text, detail, isRead }) => (
            <span className={styles.notice} data-unread={!isRead || undefined}>
              <bdi>{text}</bdi>
              {detail && <bdi>{detail}</bdi>}
            </span>
          ),
        },
        {
          header: 'State',
          width: 100,
          cell: ({ isRead }) => (isRead ? <Badge>Read</Badge> : <Badge tone="info">Unread</Badge>),
        },
        { header: 'When', width: 140, cell: ({ createdAt }) => <RelativeTime value={createdAt} /> },
      ]}
      rowActions={({ id, isRead }) => [
        {
          label: 'Mark as read',
          icon: <Check />,
          isDisabled: isRead,
          onAction: () => markRead([id]),
        },
      ]}
      actions={[
        mail?.isAvailable && {
          label: mail.isWanted ? 'Turn e-mails off' : 'Turn e-mails on',
          icon: mail.isWanted ? <MailX /> : <Mail />,
          onAction: () => setMail(!mail.isWanted),
          doneMessage: mail.isWanted ? 'Notices stay in the portal' : 'Notices also come by e-mail',
        },
        {
          label: 'Mark all as read',
          icon: <CheckCheck />,
          isDisabled: !unread,
          onAction: () => markRead(),
        },
      ]}
      empty={{
        icon: <Bell />,
        children: 'You are told here when something needs you, or when your work is decided on.',
      }}
    />
  );
}
