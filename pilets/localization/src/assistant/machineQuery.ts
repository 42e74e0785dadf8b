import type { UseQueryOptions } from '@tanstack/react-query';
import { graphql, request, type ResultOf } from '@waystation/portal';
import type { Field, Target } from '../details/detailsApi';

const suggestionDocument = graphql(`
  query MachineSuggestion($input: EntityInput!, $locale: String!, $fieldName: String!) {
    machineSuggestion(input: $input, locale: $locale, fieldName: $fieldName) {
      moduleTitle
      fieldValue
    }
  }
`);

type Suggestion = ResultOf<typeof suggestionDocument>['machineSuggestion'];

/** A service charges by the character, so a text is asked for once, and not at all when it is done. */
export function machineQuery(
  target: Target,
  { fieldName, sourceValue, state, outdated }: Field,
): UseQueryOptions<Suggestion> {
  return {
    queryKey: ['machine suggestion', target, fieldName, sourceValue],
    queryFn: async () =>
      (await request(suggestionDocument, { ...target, fieldName })).machineSuggestion,
    enabled: state !== 'APPROVED' || outdated,
    staleTime: 'static',
    retry: false,
  };
}
