import { queryOptions } from '@tanstack/react-query';
import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { List } from '@waystation/ui';
import { changeIdentity } from '../changeIdentity';

const tokenFields = graphql(`
  fragment TokenFields on ApiToken {
    id
    name
    ownerName
    permissions
    serviceId
    pilets
    createdAt
    expiresAt
    lastUsedAt
  }
`);

const ownDocument = graphql(
  `
    query ApiTokens {
      apiTokens {
        ...TokenFields
      }
    }
  `,
  [tokenFields],
);

const allDocument = graphql(
  `
    query AllApiTokens($filter: ApiTokenFilter, $sort: ApiTokenSort, $offset: Int, $limit: Int) {
      allApiTokens(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
        items {
          ...TokenFields
        }
        totalCount
      }
    }
  `,
  [tokenFields],
);

const createDocument = graphql(`
  mutation CreateApiToken($name: String!, $expiresInDays: Int, $permissions: [String!]) {
    createApiToken(name: $name, expiresInDays: $expiresInDays, permissions: $permissions) {
      secret
    }
  }
`);

const createForServiceDocument = graphql(`
  mutation CreateServiceToken($name: String!, $expiresInDays: Int, $serviceId: String!) {
    createServiceToken(name: $name, expiresInDays: $expiresInDays, serviceId: $serviceId) {
      secret
    }
  }
`);

const createForPublishingDocument = graphql(`
  mutation CreatePublishingToken($name: String!, $expiresInDays: Int, $pilets: [String!]!) {
    createPublishingToken(name: $name, expiresInDays: $expiresInDays, pilets: $pilets) {
      secret
    }
  }
`);

const revokeDocument = graphql(`
  mutation RevokeApiToken($id: ID!) {
    revokeApiToken(id: $id)
  }
`);

export type ApiToken = ResultOf<typeof tokenFields>;

export const ownTokensQuery = queryOptions({
  queryKey: ['identity', 'own-tokens'],
  queryFn: async () => (await request(ownDocument)).apiTokens,
});

export async function listTokens(
  variables: VariablesOf<typeof allDocument>,
): Promise<List<ApiToken>> {
  return (await request(allDocument, variables)).allApiTokens;
}

/** Returns the token's secret. */
export async function createToken(variables: VariablesOf<typeof createDocument>): Promise<string> {
  return (await changeIdentity(request(createDocument, variables))).createApiToken.secret;
}

export async function createServiceToken(
  variables: VariablesOf<typeof createForServiceDocument>,
): Promise<string> {
  const created = await changeIdentity(request(createForServiceDocument, variables));
  return created.createServiceToken.secret;
}

export async function createPublishingToken(
  variables: VariablesOf<typeof createForPublishingDocument>,
): Promise<string> {
  const created = await changeIdentity(request(createForPublishingDocument, variables));
  return created.createPublishingToken.secret;
}

export async function revokeToken(id: string): Promise<void> {
  await changeIdentity(request(revokeDocument, { id }));
}
