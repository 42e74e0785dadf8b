import { initGraphQLTada } from 'gql.tada';
import type { introspection } from './schema.generated';

/**
 * Parses a query or a fragment, and infers its types from the schema. Fragments are not masked.
 *
 * @example const titleQuery = graphql(`query Title($id: ID!) { review(id: $id) { title } }`);
 */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: { ID: string; DateTime: string; JSON: unknown };
}>();

export type { ResultOf, TadaDocumentNode, VariablesOf } from 'gql.tada';
