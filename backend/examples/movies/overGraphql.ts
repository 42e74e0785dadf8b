import { GraphQLClient } from 'graphql-request';
import type { Transport } from './outbox';

const mutations = {
  declare: 'mutation ($input: EntityDefinitionInput!) { declareEntityDefinition(input: $input) }',
  upsert: 'mutation ($input: SourceEntityInput!) { upsertLocalizationSourceEntity(input: $input) }',
  delete: `mutation ($input: EntityInput!, $sourceVersion: Float) {
    deleteLocalizationSourceEntity(input: $input, sourceVersion: $sourceVersion)
  }`,
};

export function overGraphql(portalUrl: string, token: string): Transport {
  const client = new GraphQLClient(new URL('/graphql', portalUrl).href, {
    headers: { Authorization: `Bearer ${token}` },
  });
  return {
    async send(entries) {
      for (const { command, input } of entries) {
        const { sourceVersion, ...key } = input;
        await client.request<unknown, object>({
          document: mutations[command],
          variables: command === 'delete' ? { input: key, sourceVersion } : { input },
          signal: AbortSignal.timeout(30_000),
        });
      }
    },
    close: async () => undefined,
  };
}
