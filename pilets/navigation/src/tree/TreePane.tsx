import { useQuery } from '@tanstack/react-query';
import { usePermission } from '@waystation/portal';
import {
  Button,
  CheckboxInput,
  EmptyState,
  Menu,
  SearchInput,
  Stack,
  Tree,
  type TreeHandle,
} from '@waystation/ui';
import {
  ChevronsDownUp,
  ChevronsUpDown,
  History,
  ListTree,
  PanelBottom,
  Plus,
  SearchX,
} from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { nodePath } from '../paths';
import { limitedNodesQuery } from '../readers/readersApi';
import { MenusDialog } from './MenusDialog';
import { NodeBadges } from './NodeBadges';
import { outlineOf } from './siteOutline';
import { SiteSwitcher } from './SiteSwitcher';
import styles from './tree.module.css';
import type { NodeChange, SiteTree } from './treeApi';
import { useMatches } from './useMatches';
import { useMoveNode } from './useMoveNode';

interface TreePaneProps {
  site: SiteTree;
  nodeId?: string;
  /** By node id. */
  changes: ReadonlyMap<string, NodeChange>;
  onAdd: () => void;
  /** Absent while no pilet shows versions. */
  onHistory?: () => void;
}

export function TreePane({ site, nodeId, changes, onAdd, onHistory }: TreePaneProps): ReactNode {
  const canEdit = usePermission('navigation.edit');
  const navigate = useNavigate();
  const move = useMoveNode(site.id);
  const tree = useRef<TreeHandle>(null);
  const [search, setSearch] = useState('');
  const [isChangedOnly, setChangedOnly] = useState(false);
  const [isEditingMenus, setEditingMenus] = useState(false);
  const { data: limitedIds } = useQuery(limitedNodesQuery(site.id));
  const matches = useMatches(site.navigation.nodes, search, isChangedOnly ? changes : undefined);

  return (
    <div className={styles.treePane}>
      <div className={styles.bar}>
        <SiteSwitcher site={site} />
        <Stack direction="row">
          {canEdit && (
            <Button icon={<Plus />} onPress={onAdd}>
              Add node
            </Button>
          )}
          <Menu
            label="Tree actions"
            actions={[
              {
                label: 'Open all',
                icon: <ChevronsUpDown />,
                unsavedWork: 'ignore',
                onAction: () => tree.current?.setAllOpen(true),
              },
              {
                label: 'Close all',
                icon: <ChevronsDownUp />,
                unsavedWork: 'ignore',
                onAction: () => tree.current?.setAllOpen(false),
              },
              onHistory && { label: 'History', icon: <History />, onAction: onHistory },
              canEdit && {
                label: 'Menus…',
                icon: <PanelBottom />,
                onAction: () => setEditingMenus(true),
              },
            ]}
          />
        </Stack>
      </div>
      <div className={styles.filters} role="search">
        <SearchInput
          label="Search nodes"
          value={search}
          onChange={setSearch}
          onKeyDown={({ key }) => key === 'ArrowDown' && tree.current?.focus()}
        />
        <CheckboxInput label="Only changes" value={isChangedOnly} onChange={setChangedOnly} />
      </div>
      <Tree
        ref={tree}
        label="Nodes"
        outline={outlineOf(site)}
        matches={matches}
        selectedId={nodeId}
        onSelect={(id) => void navigate(nodePath(id), { replace: true })}
        onMove={canEdit ? move : undefined}
        trailing={({ node }) =>
          node && (
            <NodeBadges
              node={node}
              kinds={changes.get(node.id)?.kinds}
              isLimited={limitedIds?.includes(node.id)}
            />
          )
        }
        empty={
          matches ? (
            <EmptyState icon={<SearchX />} title="No node matches">
              {search
                ? 'A search looks at labels, slugs and external ids.'
                : 'No node of this tree differs from what is live.'}
            </EmptyState>
          ) : (
            <EmptyState icon={<ListTree />} title="No nodes yet">
              A node is an entry in the site’s menu, and gives its page an address.
            </EmptyState>
          )
        }
      />
      {isEditingMenus && <MenusDialog site={site} onClose={() => setEditingMenus(false)} />}
    </div>
  );
}
