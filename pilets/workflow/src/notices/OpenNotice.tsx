import { useQuery } from '@tanstack/react-query';
import { useResolveLink, useRouteParam } from '@waystation/portal';
import { Loaded, Station } from '@waystation/ui';
import { useEffect, type ReactNode } from 'react';
import { Navigate } from 'react-router';
import { listNotices, markRead, type Notice } from './noticesApi';

function Opened({ id, text, detail, link }: Notice): ReactNode {
  const resolveLink = useResolveLink();
  // It stays unread if this fails, which loses nothing.
  useEffect(() => void markRead([id]).catch(() => undefined), [id]);
  const path = resolveLink(link);
  if (path) return <Navigate to={path} replace />;
  return (
    <Station title="Notice" width="form">
      <p dir="auto">{text}</p>
      {detail && <p dir="auto">{detail}</p>}
    </Station>
  );
}

/** Marks a notice as read and leads on to its station. E-mails link here, since only pilets know paths. */
export function OpenNotice(): ReactNode {
  const id = useRouteParam('noticeId');
  const query = useQuery({
    queryKey: ['notice', id],
    queryFn: async () => (await listNotices({ ids: [id] })).items[0] ?? null,
  });
  return (
    <Loaded query={query} noun="notice">
      {(notice) => <Opened {...notice} />}
    </Loaded>
  );
}
