import { useQuery } from '@tanstack/react-query';
import { useLocalizationPath, usePermission } from '@waystation/portal';
import { ActionButton, discardUnsavedWork, Loaded, Menu, Outline, Stack } from '@waystation/ui';
import { FolderInput, Languages, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { nodePath, treePath } from '../paths';
import { MoveButtons } from './MoveButtons';
import { MoveDialog } from './MoveDialog';
import { NodeFields } from './NodeFields';
import styles from './tree.module.css';
import { deleteNode, type SiteTree, type TreeNode } from './treeApi';
import { changeNodes, nodeIn, refreshTree, treeQuery } from './treeCache';

interface NodePanelProps {
  site: SiteTree;
  nodeId: string;
  onAddBelow: () => void;
}

export function NodePanel({ site, nodeId, onAddBelow }: NodePanelProps): ReactNode {
  const query = useQuery({
    ...treeQuery(site.id),
    select: (tree) => nodeIn(tree, nodeId) ?? null,
    refetchOnMount: false,
  });
  const canEdit = usePermission('navigation.edit');
  const localizations = useLocalizationPath()('node', nodeId);
  const navigate = useNavigate();
  const [isMoving, setMoving] = useState(false);
  const outline = new Outline(site.navigation.nodes);
  const below = outline.descendantsOf(nodeId);

  async function remove(node: TreeNode): Promise<void> {
    await deleteNode(node.id);
    discardUnsavedWork();
    const gone = new Set([node, ...below].map(({ id }) => id));
    const next = node.parentId ?? outline.childrenOf(null).find(({ id }) => !gone.has(id))?.id;
    await changeNodes(site.id, (nodes) => nodes.filter(({ id }) => !gone.has(id)));
    void refreshTree(site.id);
    await navigate(next ? nodePath(next) : treePath(site.id), { replace: true });
  }

  return (
    <section className={styles.nodePane} aria-label="Selected node">
      <Loaded query={query} noun="node">
        {(node) => (
          <>
            <div className={styles.bar}>
              {canEdit && <MoveButtons node={node} outline={outline} />}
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
                        onAction: () => remove(node),
                        unsavedWork: 'ignore',
                        doneMessage: 'Node deleted',
                      },
                    ]}
                  />
                )}
              </Stack>
            </div>
            <div className={styles.fields}>
              <NodeFields site={site} node={node} ancestors={outline.trailOf(node.parentId)} />
            </div>
            {isMoving && <MoveDialog node={node} onClose={() => setMoving(false)} />}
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
