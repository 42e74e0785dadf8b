import { useQuery } from '@tanstack/react-query';
import { usePermission, useRouteParam } from '@waystation/portal';
import { EmptyState, LinkButton, Loaded, Station } from '@waystation/ui';
import { Globe, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate, useLocation, useSearchParams } from 'react-router';
import { nodePath, paths, placeParam, treePath } from '../paths';
import { sitesQuery } from '../sites/sitesApi';
import { siteIdQuery, treeQuery } from './treeCache';
import { TreeStation } from './TreeStation';
import { useLastSite } from './useLastSite';

/** Leads on to the site that was open last, or to making the first. */
export function LastSite(): ReactNode {
  const query = useQuery(sitesQuery);
  const [lastId] = useLastSite();
  const canManage = usePermission('sites.manage');
  const { search } = useLocation();

  return (
    <Loaded query={query}>
      {(sites) => {
        const site = sites.find(({ id }) => id === lastId) ?? sites[0];
        if (site) return <Navigate to={treePath(site.id) + search} replace />;
        return (
          <Station title="Navigation">
            <EmptyState
              icon={<Globe />}
              title="No sites yet"
              action={
                canManage && (
                  <LinkButton variant="primary" icon={<Plus />} href={paths.createSite + search}>
                    Create a site
                  </LinkButton>
                )
              }
            >
              A site gives your pages an address and a menu.
              {!canManage && ' Ask an administrator to create one.'}
            </EmptyState>
          </Station>
        );
      }}
    </Loaded>
  );
}

/** Opens the first node, so that choosing another stays on one route, and the tree in its state. */
export function SiteStation(): ReactNode {
  const siteId = useRouteParam('siteId');
  const query = useQuery(treeQuery(siteId));
  // A dialog that is open would be lost on the way, and it leads on by itself.
  const isPlacing = useSearchParams()[0].has(placeParam);

  return (
    <Loaded key={siteId} query={query} noun="site">
      {(site) => {
        const [first] = site.navigation.nodes;
        return first && !isPlacing ? (
          <Navigate to={nodePath(first.id)} replace />
        ) : (
          <TreeStation site={site} />
        );
      }}
    </Loaded>
  );
}

export function NodeStation(): ReactNode {
  const nodeId = useRouteParam('nodeId');
  const query = useQuery(siteIdQuery(nodeId));
  return (
    <Loaded query={query} noun="node">
      {(siteId) => <SiteOfNode key={siteId} siteId={siteId} nodeId={nodeId} />}
    </Loaded>
  );
}

function SiteOfNode({ siteId, nodeId }: { siteId: string; nodeId: string }): ReactNode {
  const query = useQuery(treeQuery(siteId));
  return (
    <Loaded query={query} noun="site">
      {(site) => <TreeStation site={site} nodeId={nodeId} />}
    </Loaded>
  );
}
