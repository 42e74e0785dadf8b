import { IconButton, type Step } from '@waystation/ui';
import { ArrowDown, ArrowUp, IndentDecrease, IndentIncrease } from 'lucide-react';
import type { ReactNode } from 'react';
import { outlineOf } from './siteOutline';
import styles from './tree.module.css';
import type { SiteTree } from './treeApi';
import { useMoveNode } from './useMoveNode';

const steps: { step: Step; label: string; icon: ReactNode }[] = [
  { step: 'up', label: 'Move up', icon: <ArrowUp /> },
  { step: 'down', label: 'Move down', icon: <ArrowDown /> },
  { step: 'out', label: 'Move out of its parent', icon: <IndentDecrease /> },
  { step: 'in', label: 'Move into the node above', icon: <IndentIncrease /> },
];

export function MoveButtons({ site, nodeId }: { site: SiteTree; nodeId: string }): ReactNode {
  const move = useMoveNode(site.id);
  return (
    <div role="group" aria-label="Move" className={styles.moves}>
      {steps.map(({ step, label, icon }) => {
        const place = outlineOf(site).placeAfterStep(nodeId, step);
        // A button that was really disabled would drop the focus when the node reaches an edge.
        return (
          <IconButton
            key={step}
            label={label}
            icon={icon}
            aria-disabled={!place}
            onPress={() => place && move(nodeId, place)}
          />
        );
      })}
    </div>
  );
}
