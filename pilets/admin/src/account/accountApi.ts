import { queryOptions } from '@tanstack/react-query';
import { graphql, request, type VariablesOf } from '@waystation/portal';
import { changeIdentity } from '../changeIdentity';
import { userFields } from '../users/usersApi';

const accountDocument = graphql(
  `
    query Account {
      account {
        ...UserFields
      }
    }
  `,
  [userFields],
);

const passwordDocument = graphql(`
  mutation ChangePassword($currentPassword: String!, $newPassword: String!) {
    changePassword(currentPassword: $currentPassword, newPassword: $newPassword)
  }
`);

const emailDocument = graphql(`
  mutation ChangeEmail($currentPassword: String!, $email: String!) {
    changeEmail(currentPassword: $currentPassword, email: $email) {
      id
    }
  }
`);

export const accountQuery = queryOptions({
  queryKey: ['identity', 'account'],
  queryFn: async () => (await request(accountDocument)).account,
});

export async function changePassword(
  variables: VariablesOf<typeof passwordDocument>,
): Promise<void> {
  await request(passwordDocument, variables);
}

export async function changeEmail(variables: VariablesOf<typeof emailDocument>): Promise<void> {
  await changeIdentity(request(emailDocument, variables));
}
