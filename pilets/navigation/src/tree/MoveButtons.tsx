import { IconButton, type Outline, type Step } from '@waystation/ui';
import { ArrowDown, ArrowUp, IndentDecrease, IndentIncrease } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './tree.module.css';
import type { TreeNode } from './treeApi';
import { useMoveNode } from './useMoveNode';

const steps: { step: Step; label: string; icon: ReactNode }[] = [
  { step: 'up', label: 'Move up', icon: <ArrowUp /> },
  { step: 'down', label: 'Move down', icon: <ArrowDown /> },
  { step: 'out', label: 'Move out of its parent', icon: <IndentDecrease /> },
  { step: 'in', label: 'Move into the node above', icon: <IndentIncrease /> },
];

export function MoveButtons({
  node,
  outline,
}: {
  node: TreeNode;
  outline: Outline<TreeNode>;
}): ReactNode {
  const move = useMoveNode(node.siteId);
  return (
    <div role="group" aria-label="Move" className={styles.moves}>
      {steps.map(({ step, label, icon }) => {
        const place = outline.placeAfterStep(node.id, step);
        // A button that was really disabled would drop the focus when the node reaches an edge.
        return (
          <IconButton
            key={step}
            label={label}
            icon={icon}
            aria-disabled={!place}
            onPress={() => place && move(node.id, place)}
          />
        );
      })}
    </div>
  );
}
