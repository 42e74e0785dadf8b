import { useQuery } from '@tanstack/react-query';
import { usePermission } from '@waystation/portal';
import { Button, Menu, MenuChoice } from '@waystation/ui';
import { ChevronDown, Globe, Plus, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { paths, sitePath, treePath } from '../paths';
import { sitesQuery } from '../sites/sitesApi';
import styles from './tree.module.css';
import type { SiteTree } from './treeApi';

export function SiteSwitcher({ site }: { site: SiteTree }): ReactNode {
  const { data: sites = [site] } = useQuery(sitesQuery);
  const canManage = usePermission('sites.manage');
  const navigate = useNavigate();

  return (
    <Menu
      label="Sites"
      trigger={
        <Button icon={<Globe />} aria-label={`Site: ${site.name}`}>
          <bdi className={styles.siteName}>{site.name}</bdi>
          <ChevronDown />
        </Button>
      }
      actions={[
        canManage && { label: 'Site settings', icon: <Settings />, href: sitePath(site.id) },
        canManage && { label: 'New site', icon: <Plus />, href: paths.createSite },
      ]}
    >
      <MenuChoice
        label="Sites"
        options={sites.map(({ id, name }) => ({ value: id, label: name }))}
        value={site.id}
        onChange={(id) => id !== site.id && void navigate(treePath(id))}
      />
    </Menu>
  );
}
