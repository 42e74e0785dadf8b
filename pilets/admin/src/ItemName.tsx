import { graphql, useResolveRoute, type ResultOf } from '@waystation/portal';
import { LinkedName, type Option } from '@waystation/ui';
import type { ReactNode } from 'react';

export const itemFields = graphql(`
  fragment ItemFields on NamedItem {
    id
    kind
    name
    isDeleted
  }
`);

export type Item = ResultOf<typeof itemFields>;

export function kindOf({ kind }: Item): string {
  return kind ? kind.charAt(0).toUpperCase() + kind.slice(1) : '';
}

export function itemOption(item: Item): Option {
  return { value: item.id, label: item.name, description: kindOf(item) };
}

export function useItemPath(): (item: Item) => string | undefined {
  const resolveRoute = useResolveRoute();
  return ({ id, kind, isDeleted }) => (isDeleted ? undefined : resolveRoute(`${kind}-details`, id));
}

/** A link to the item's Details, where a pilet offers those. */
export function ItemName({ item }: { item: Item }): ReactNode {
  return <LinkedName href={useItemPath()(item)}>{item.name}</LinkedName>;
}
