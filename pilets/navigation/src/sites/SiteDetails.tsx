import { useQuery } from '@tanstack/react-query';
import { DetailsPanels, usePermission, usePresence, useRouteParam } from '@waystation/portal';
import { ActionButton, Facts, Loaded, Section, Stack, Station } from '@waystation/ui';
import { ExternalLink, GitFork, ListTree, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { treePath, variationsPath } from '../paths';
import { HierarchiesDialog } from '../variations/HierarchiesDialog';
import { DeleteSiteDialog } from './DeleteSiteDialog';
import { siteQuery } from './sitesApi';
import { SiteSettings } from './SiteSettings';

export function SiteDetails(): ReactNode {
  const id = useRouteParam('siteId');
  // The form starts from the site once, so it must not start from an old copy.
  const query = useQuery({ ...siteQuery(id), gcTime: 0 });
  const [isDeleting, setDeleting] = useState(false);
  const [newLocales, setNewLocales] = useState<string[]>();
  const canCreate = usePermission('pages.edit', 'navigation.edit');
  usePresence({ topic: 'navigation', id, place: 'Settings' });

  return (
    <Loaded key={id} query={query} noun="site">
      {(site) => (
        <Station
          title={site.name}
          width="form"
          aside={
            <>
              <Section>
                <Stack>
                  <ActionButton
                    label="View site"
                    icon={<ExternalLink />}
                    href={site.liveUrl}
                    target="_blank"
                  />
                  <ActionButton label="Navigation" icon={<ListTree />} href={treePath(id)} />
                  <ActionButton label="Variations" icon={<GitFork />} href={variationsPath(id)} />
                  <ActionButton
                    label="Delete"
                    icon={<Trash2 />}
                    tone="danger"
                    onAction={() => setDeleting(true)}
                  />
                </Stack>
              </Section>
              <DetailsPanels entityType="site" entityId={id} />
              <Section title="About">
                <Facts
                  facts={[
                    { label: 'Key', value: site.key },
                    { label: 'Address', value: new URL(site.liveUrl).host },
                  ]}
                />
              </Section>
            </>
          }
        >
          <SiteSettings site={site} onLocalesAdded={(tags) => canCreate && setNewLocales(tags)} />
          {newLocales && (
            <HierarchiesDialog
              site={site}
              locales={newLocales}
              onClose={() => setNewLocales(undefined)}
            />
          )}
          {isDeleting && <DeleteSiteDialog site={site} onClose={() => setDeleting(false)} />}
        </Station>
      )}
    </Loaded>
  );
}
