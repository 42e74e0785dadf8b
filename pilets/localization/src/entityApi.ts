import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { EntityQuery } from '@waystation/ui';

const entityDocument = graphql(`
  query SourceEntity($input: EntityInput!) {
    sourceEntity(input: $input) {
      title
      sourceLocale
      definition {
        title
      }
    }
  }
`);

export type EntityKey = VariablesOf<typeof entityDocument>['input'];
type SourceEntity = NonNullable<ResultOf<typeof entityDocument>['sourceEntity']>;

export function entityQuery(input: EntityKey): EntityQuery<SourceEntity> {
  return {
    queryKey: ['localization', 'entity', input],
    queryFn: async () => (await request(entityDocument, { input })).sourceEntity,
  };
}
