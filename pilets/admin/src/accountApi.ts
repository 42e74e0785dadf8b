import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';

const tokensDocument = graphql(`
  query ApiTokens {
    apiTokens {
      id
      name
      createdAt
      expiresAt
    }
  }
`);

const createDocument = graphql(`
  mutation CreateApiToken($name: String!, $expiresInDays: Int) {
    createApiToken(name: $name, expiresInDays: $expiresInDays) {
      secret
    }
  }
`);

const revokeDocument = graphql(`
  mutation RevokeApiToken($id: ID!) {
    revokeApiToken(id: $id)
  }
`);

const passwordDocument = graphql(`
  mutation ChangePassword($currentPassword: String!, $newPassword: String!) {
    changePassword(currentPassword: $currentPassword, newPassword: $newPassword)
  }
`);

export type ApiToken = ResultOf<typeof tokensDocument>['apiTokens'][number];

export const tokensQuery = {
  queryKey: ['api-tokens'],
  queryFn: async (): Promise<ApiToken[]> => (await request(tokensDocument)).apiTokens,
};

/** Returns the token's secret. */
export async function createToken(variables: VariablesOf<typeof createDocument>): Promise<string> {
  const { createApiToken } = await request(createDocument, variables);
  await queryClient.invalidateQueries(tokensQuery);
  return createApiToken.secret;
}

export async function revokeToken(id: string): Promise<void> {
  await request(revokeDocument, { id });
  await queryClient.invalidateQueries(tokensQuery);
}

export async function changePassword(
  variables: VariablesOf<typeof passwordDocument>,
): Promise<void> {
  await request(passwordDocument, variables);
}
