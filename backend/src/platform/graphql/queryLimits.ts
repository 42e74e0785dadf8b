import {
  getNamedType,
  getNullableType,
  GraphQLError,
  isListType,
  isObjectType,
  Kind,
} from 'graphql';
import type { DocumentNode, GraphQLNamedType, GraphQLSchema, SelectionSetNode } from 'graphql';

export const maxTokens = 10_000;
const maxDepth = 20;
const maxFields = 2000;
const maxAliases = 200;

/** A field costs 1, and ten times as much for each list that it is in. */
const maxCost = 500_000;
const listFactor = 10;

interface Place {
  /** Unknown for a field that does not exist, which validation reports afterwards. */
  type?: GraphQLNamedType | null;
  depth: number;
  weight: number;
}

function placeInside(name: string, { type, depth, weight }: Place): Place {
  const field = isObjectType(type) ? type.getFields()[name] : undefined;
  const isList = isListType(getNullableType(field?.type));
  return {
    type: getNamedType(field?.type),
    depth: depth + 1,
    weight: isList ? weight * listFactor : weight,
  };
}

function refuse(rule: string): never {
  throw new GraphQLError(`A query may ${rule}.`);
}

/** Fragments count each time they are used, since a few of them can multiply into millions. */
export function checkQueryLimits(schema: GraphQLSchema, document: DocumentNode): void {
  const fragments = new Map(
    document.definitions.flatMap((definition) =>
      definition.kind === Kind.FRAGMENT_DEFINITION ? [[definition.name.value, definition]] : [],
    ),
  );
  let [fields, aliases, cost] = [0, 0, 0];

  function walk(set: SelectionSetNode | undefined, place: Place): void {
    for (const selection of set?.selections ?? []) {
      if (place.depth > maxDepth) refuse(`be ${maxDepth} levels deep at most`);
      if (++fields > maxFields) refuse(`have ${maxFields} fields at most`);
      if (selection.kind !== Kind.FIELD) {
        const isSpread = selection.kind === Kind.FRAGMENT_SPREAD;
        const fragment = isSpread ? fragments.get(selection.name.value) : selection;
        const condition = fragment?.typeCondition?.name.value;
        walk(
          fragment?.selectionSet,
          condition ? { ...place, type: schema.getType(condition) } : place,
        );
        continue;
      }
      if (selection.alias && ++aliases > maxAliases) refuse(`have ${maxAliases} aliases at most`);
      if ((cost += place.weight) > maxCost)
        refuse(`cost ${maxCost} at most. Put fewer lists inside each other`);
      walk(selection.selectionSet, placeInside(selection.name.value, place));
    }
  }

  for (const definition of document.definitions) {
    if (definition.kind === Kind.OPERATION_DEFINITION)
      walk(definition.selectionSet, {
        type: schema.getRootType(definition.operation),
        depth: 1,
        weight: 1,
      });
  }
}
