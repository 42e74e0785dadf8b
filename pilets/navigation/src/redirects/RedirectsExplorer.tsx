import { useQuery } from '@tanstack/react-query';
import { usePermission } from '@waystation/portal';
import {
  Badge,
  EmptyState,
  Explorer,
  Loaded,
  Muted,
  RelativeTime,
  type Confirmation,
} from '@waystation/ui';
import { FileInput, ExternalLink, Pencil, Plus, Route, Signpost, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { explainPath } from '../paths';
import { sitesQuery, type Site } from '../sites/sitesApi';
import { ImportDialog } from './ImportDialog';
import { RedirectDialog } from './RedirectDialog';
import {
  deleteRedirects,
  kindLabels,
  listRedirects,
  redirectsKey,
  type Redirect,
  type RedirectFilter,
} from './redirectsApi';

function targetOf({ page, document, url }: Redirect): ReactNode {
  if (url) return <bdi dir="ltr">{url}</bdi>;
  const title = (page ?? document)?.title;
  return title === undefined ? <Muted>Deleted</Muted> : <bdi>{title}</bdi>;
}

function deleting(what: string): Confirmation {
  return {
    title: `Delete ${what}?`,
    message: 'This changes the live site at once. An alias leaves an automatic redirect behind.',
    confirmLabel: 'Delete',
    tone: 'danger',
  };
}

function SiteRedirects({ sites, site }: { sites: readonly Site[]; site: Site }): ReactNode {
  const canChange = usePermission('navigation.publish');
  const [open, setOpen] = useState<Redirect | 'new' | 'import'>();
  const close = (): void => setOpen(undefined);
  const liveUrlOf = ({ path }: Redirect): string => site.liveUrl + encodeURI(path.slice(1));

  return (
    <Explorer
      title="Redirects and aliases"
      noun={{ one: 'redirect', other: 'redirects' }}
      queryKey={redirectsKey}
      filters={[
        {
          name: 'site',
          label: 'Site',
          options: sites.map(({ key, name }) => ({ value: key, label: name })),
          defaultValue: sites[0]?.key,
        },
        {
          name: 'kind',
          label: 'Type',
          options: Object.entries(kindLabels).map(([value, label]) => ({ value, label })),
        },
      ]}
      toFilter={({ search, kind }) => ({ siteId: site.id, search, kind }) as RedirectFilter}
      load={listRedirects}
      defaultSort={{ by: 'PATH', direction: 'ASC' }}
      columns={[
        { header: 'Path', cell: ({ path }) => <bdi dir="ltr">{path}</bdi>, sortBy: 'PATH' },
        { header: 'Leads to', cell: targetOf },
        {
          header: 'Type',
          width: 130,
          cell: ({ kind }) => (
            <Badge tone={kind === 'AUTOMATIC' ? 'neutral' : 'info'}>{kindLabels[kind]}</Badge>
          ),
        },
        {
          header: 'Changed',
          width: 150,
          cell: ({ updatedAt }) => <RelativeTime value={updatedAt} />,
          sortBy: 'UPDATED_AT',
          firstDirection: 'DESC',
        },
      ]}
      rowActions={(row) => [
        canChange &&
          row.kind !== 'AUTOMATIC' && {
            label: 'Change…',
            icon: <Pencil />,
            onAction: () => setOpen(row),
          },
        { label: 'Try it', icon: <ExternalLink />, href: liveUrlOf(row), target: '_blank' },
        { label: 'Explain', icon: <Route />, href: explainPath(liveUrlOf(row)) },
        canChange && {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: deleting(row.path),
          onAction: () => deleteRedirects({ ids: [row.id] }),
          doneMessage: 'Deleted',
        },
      ]}
      bulkActions={[
        canChange && {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: deleting,
          onAction: deleteRedirects,
          doneMessage: (amount) => `${amount} deleted`,
        },
      ]}
      actions={[
        canChange && { label: 'Import…', icon: <FileInput />, onAction: () => setOpen('import') },
        canChange && {
          label: 'New redirect',
          icon: <Plus />,
          onAction: () => setOpen('new'),
          isPrimary: true,
        },
      ]}
      empty={{
        icon: <Signpost />,
        children:
          'Renaming or moving leaves one by itself. Add your own for short links, or for a former site’s addresses.',
      }}
    >
      {open === 'import' && <ImportDialog site={site} onClose={close} />}
      {open && open !== 'import' && (
        <RedirectDialog site={site} redirect={open === 'new' ? undefined : open} onClose={close} />
      )}
    </Explorer>
  );
}

export function RedirectsExplorer(): ReactNode {
  const [params] = useSearchParams();
  const query = useQuery(sitesQuery);
  return (
    <Loaded query={query}>
      {(sites) => {
        const site = sites.find(({ key }) => key === params.get('site')) ?? sites[0];
        return site ? (
          <SiteRedirects sites={sites} site={site} />
        ) : (
          <EmptyState icon={<Signpost />} title="No sites yet">
            Redirects belong to a site. Create one in the settings.
          </EmptyState>
        );
      }}
    </Loaded>
  );
}
