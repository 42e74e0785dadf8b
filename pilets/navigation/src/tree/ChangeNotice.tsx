import { Notice } from '@waystation/ui';
import type { ReactNode } from 'react';
import { changeLabels } from './changeLabels';
import type { NodeChange } from './treeApi';

/** How a node differs from the one that visitors get. */
export function ChangeNotice({ change: { kinds, live } }: { change: NodeChange }): ReactNode {
  const what = kinds.map((kind) => changeLabels[kind].toLowerCase()).join(', ');
  return (
    <Notice tone="neutral" title={`Not published yet: ${what}`}>
      {live ? (
        <>
          It is live as “<bdi>{live.label}</bdi>” at <bdi dir="ltr">{live.path}</bdi>.
        </>
      ) : (
        'Visitors do not have this node.'
      )}
    </Notice>
  );
}
