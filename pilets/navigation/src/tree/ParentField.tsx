import { useQuery } from '@tanstack/react-query';
import { Outline, SelectField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { treeQuery } from './treeCache';

/** Chooses `parentId`. A node that is `moving` cannot go below itself. */
export function ParentField({ siteId, moving }: { siteId: string; moving?: string }): ReactNode {
  const nodes = useQuery(treeQuery(siteId)).data?.navigation.nodes ?? [];
  // Without the node, nothing below it is reached from the top either.
  const outline = new Outline(nodes.filter(({ id }) => id !== moving));
  const options = outline.descendantsOf(null).map(({ id }) => ({
    value: id,
    label: outline
      .trailOf(id)
      .map(({ label }) => label)
      .join(' › '),
  }));
  return <SelectField name="parentId" label="Below" noneLabel="Top level" options={options} />;
}
