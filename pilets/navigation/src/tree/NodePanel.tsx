import { useQuery } from '@tanstack/react-query';
import { DetailsPanels, useLocalizationPath, usePermissionOn } from '@waystation/portal';
import { ActionButton, discardUnsavedWork, Loaded, Menu, Stack } from '@waystation/ui';
import { FolderInput, GitFork, Languages, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { nodePath, treePath } from '../paths';
import { HierarchiesDialog } from '../variations/HierarchiesDialog';
import { ChangeNotice } from './ChangeNotice';
import { MoveButtons } from './MoveButtons';
import { MoveDialog } from './MoveDialog';
import { deleteNode } from './nodeApi';
import { NodeFields } from './NodeFields';
import { parentOption } from './ParentField';
import { outlineOf } from './siteOutline';
import styles from './tree.module.css';
import type { NodeChange, SiteTree, TreeNode } from './treeApi';
import { changeNodes, nodeQuery, refreshPending } from './treeCache';

interface NodePanelProps {
  site: SiteTree;
  nodeId: string;
  change?: NodeChange;
  onAddBelow: () => void;
}

export function NodePanel({ site, nodeId, change, onAddBelow }: NodePanelProps): ReactNode {
  const query = useQuery(nodeQuery(nodeId));
  const canEdit = usePermissionOn({ id: nodeId }, 'navigation.edit');
  const localizations = useLocalizationPath()('node', nodeId);
  const navigate = useNavigate();
  const [isMoving, setMoving] = useState(false);
  const [isBranching, setBranching] = useState(false);
  const outline = outlineOf(site);
  const item = outline.find(nodeId);
  const below = outline.descendantsOf(nodeId);

  async function remove(): Promise<void> {
    await deleteNode(nodeId);
    discardUnsavedWork();
    const gone = new Set([nodeId, ...below.map(({ id }) => id)]);
    const remains = ({ id }: TreeNode): boolean => !gone.has(id);
    const next = item?.node?.parentId ?? site.navigation.nodes.find(remains)?.id;
    await changeNodes(site.id, ({ navigation }) => navigation.nodes.filter(remains));
    void refreshPending(site.id);
    await navigate(next ? nodePath(next) : treePath(site.id), { replace: true });
  }

  return (
    <section className={styles.nodePane} aria-label="Selected node">
      <Loaded query={query} noun="node">
        {(node) => (
          <>
            <div className={styles.bar}>
              {canEdit && <MoveButtons site={site} nodeId={nodeId} />}
              <Stack direction="row">
                {localizations && (
                  <ActionButton label="Localizations" icon={<Languages />} href={localizations} />
                )}
                {canEdit && (
                  <Menu
                    label="Node actions"
                    actions={[
                      { label: 'Add a child node', icon: <Plus />, onAction: onAddBelow },
                      { label: 'Move to…', icon: <FolderInput />, onAction: () => setMoving(true) },
                      site.locales.length > 1 && {
                        label: 'Create hierarchies…',
                        icon: <GitFork />,
                        onAction: () => setBranching(true),
                      },
                      {
                        label: 'Delete',
                        icon: <Trash2 />,
                        tone: 'danger',
                        confirm: {
                          title: `Delete “${node.label}”${amountBelow(below.length)}?`,
                          message:
                            'No page is deleted. Visitors see the change once you publish the navigation.',
                          confirmLabel: 'Delete',
                          tone: 'danger',
                        },
                        onAction: remove,
                        unsavedWork: 'ignore',
                        doneMessage: 'Node deleted',
                      },
                    ]}
                  />
                )}
              </Stack>
            </div>
            <div className={styles.fields}>
              <NodeFields site={site} node={node} />
              <DetailsPanels entityType="node" entityId={nodeId} />
            </div>
            {change && (
              <div className={styles.change}>
                <ChangeNotice change={change} />
              </div>
            )}
            {isBranching && (
              <HierarchiesDialog
                site={site}
                root={parentOption(outline, nodeId)}
                onClose={() => setBranching(false)}
              />
            )}
            {isMoving && item && (
              <MoveDialog site={site} item={item} onClose={() => setMoving(false)} />
            )}
          </>
        )}
      </Loaded>
    </section>
  );
}

function amountBelow(count: number): string {
  if (count === 0) return '';
  return count === 1 ? ' and the node below it' : ` and the ${count} nodes below it`;
}
