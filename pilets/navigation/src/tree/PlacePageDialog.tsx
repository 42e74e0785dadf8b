import { skipToken, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { placeParam } from '../paths';
import { AddNodeDialog } from './AddNodeDialog';
import { readPage } from './nodeApi';

/** Offers a node for the page that the URL names, if it names one. */
export function PlacePageDialog({ siteId }: { siteId: string }): ReactNode {
  const pageId = useSearchParams()[0].get(placeParam);
  const navigate = useNavigate();
  const { data: page } = useQuery({
    queryKey: ['navigation', 'page', pageId],
    queryFn: pageId ? () => readPage(pageId) : skipToken,
    // The label starts from the title once, so the title must be today's.
    gcTime: 0,
  });

  // The browser's own path, since adding the node has already led on to it.
  const close = (): void => void navigate(location.pathname, { replace: true });
  return page && <AddNodeDialog siteId={siteId} parent={null} page={page} onClose={close} />;
}
