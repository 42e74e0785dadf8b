import { GraphQLError, Kind, type DocumentNode, type SelectionSetNode } from 'graphql';

export const maxTokens = 10_000;
const maxDepth = 20;
const maxFields = 2000;

/** Fragments count each time they are used, since a few of them can multiply into millions. */
export function checkQueryLimits(document: DocumentNode): void {
  const fragments = new Map(
    document.definitions.flatMap((definition) =>
      definition.kind === Kind.FRAGMENT_DEFINITION ? [[definition.name.value, definition]] : [],
    ),
  );
  let fields = 0;

  function walk(set: SelectionSetNode | undefined, depth: number): void {
    for (const selection of set?.selections ?? []) {
      if (depth > maxDepth)
        throw new GraphQLError(`A query may be ${maxDepth} levels deep at most.`);
      if (++fields > maxFields)
        throw new GraphQLError(`A query may have ${maxFields} fields at most.`);
      const isSpread = selection.kind === Kind.FRAGMENT_SPREAD;
      const inner = isSpread ? fragments.get(selection.name.value) : selection;
      walk(inner?.selectionSet, selection.kind === Kind.FIELD ? depth + 1 : depth);
    }
  }

  for (const definition of document.definitions) {
    if (definition.kind === Kind.OPERATION_DEFINITION) walk(definition.selectionSet, 1);
  }
}
