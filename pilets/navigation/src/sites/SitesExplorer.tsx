import { localeName } from '@waystation/translation';
import { Explorer, listOf } from '@waystation/ui';
import { ExternalLink, FileWarning, Globe, ListTree, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths, sitePath, treePath } from '../paths';
import { sitesQuery } from './sitesApi';

export function SitesExplorer(): ReactNode {
  return (
    <Explorer
      title="Sites"
      noun={{ one: 'site', other: 'sites' }}
      queryKey={['sites']}
      isSearchable={false}
      toFilter={() => ({})}
      load={async (request) => listOf(await sitesQuery.queryFn(), request)}
      rowHref={({ id }) => sitePath(id)}
      columns={[
        { header: 'Name', cell: ({ name }) => <bdi>{name}</bdi> },
        { header: 'Address', cell: ({ liveUrl }) => new URL(liveUrl).host },
        {
          header: 'Locales',
          cell: ({ locales }) => locales.map((tag) => localeName(tag)).join(', '),
        },
      ]}
      rowActions={({ id, liveUrl }) => [
        { label: 'Navigation', icon: <ListTree />, href: treePath(id) },
        { label: 'View site', icon: <ExternalLink />, href: liveUrl, target: '_blank' },
      ]}
      actions={[
        { label: 'Default error pages', icon: <FileWarning />, href: paths.errorPages },
        { label: 'New site', icon: <Plus />, href: paths.createSite, isPrimary: true },
      ]}
      empty={{ icon: <Globe />, children: 'A site gives your pages an address and a menu.' }}
    />
  );
}
