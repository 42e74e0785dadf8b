import { queryOptions } from '@tanstack/react-query';
import {
  graphql,
  queryClient,
  refreshBulkRuns,
  request,
  type VariablesOf,
} from '@waystation/portal';

const translatorsDocument = graphql(`
  query Translators {
    translators {
      id
      displayName
      locales
    }
  }
`);

const assignDocument = graphql(`
  mutation AssignLocalizations($selection: LocalizationSelection!, $userId: ID, $dueAt: String) {
    assignLocalizations(selection: $selection, userId: $userId, dueAt: $dueAt)
  }
`);

const approveDocument = graphql(`
  mutation StartBulkApproval($selection: LocalizationSelection!, $ignoreWarnings: Boolean) {
    startBulkApproval(selection: $selection, ignoreWarnings: $ignoreWarnings) {
      id
    }
  }
`);

const pretranslateDocument = graphql(`
  mutation StartBulkPretranslation($selection: LocalizationSelection!) {
    startBulkPretranslation(selection: $selection) {
      id
    }
  }
`);

export type LocalizationSelection = VariablesOf<typeof assignDocument>['selection'];

export const translatorsQuery = queryOptions({
  queryKey: ['identity', 'translators'],
  queryFn: async () => (await request(translatorsDocument)).translators,
});

export async function assignLocalizations(
  variables: VariablesOf<typeof assignDocument>,
): Promise<void> {
  await request(assignDocument, variables);
  await queryClient.invalidateQueries({ queryKey: ['localization', 'list'] });
}

export async function startApproval(variables: VariablesOf<typeof approveDocument>): Promise<void> {
  await request(approveDocument, variables);
  await refreshBulkRuns();
}

export async function startPretranslation(selection: LocalizationSelection): Promise<void> {
  await request(pretranslateDocument, { selection });
  await refreshBulkRuns();
}
