import type { UseQueryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { GlossaryTerm } from '@waystation/translation';
import type { List, Selection } from '@waystation/ui';

const termsDocument = graphql(`
  query GlossaryTerms(
    $filter: GlossaryTermFilter
    $sort: GlossaryTermSort
    $offset: Int
    $limit: Int
  ) {
    glossaryTerms(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
      items {
        id
        locale
        text
        description
        isCaseSensitive
        isTranslatable
        updatedAt
        translations {
          locale
          text
        }
      }
      totalCount
    }
  }
`);

const glossaryDocument = graphql(`
  query Glossary($sourceLocale: String!, $locale: String!) {
    glossary(sourceLocale: $sourceLocale, locale: $locale) {
      id
      text
      translation
      description
      isCaseSensitive
      isTranslatable
    }
  }
`);

const saveDocument = graphql(`
  mutation SaveGlossaryTerm($input: GlossaryTermInput!) {
    saveGlossaryTerm(input: $input) {
      id
    }
  }
`);

const deleteDocument = graphql(`
  mutation DeleteGlossaryTerms($selection: GlossaryTermSelection!) {
    deleteGlossaryTerms(selection: $selection)
  }
`);

type Variables = VariablesOf<typeof termsDocument>;

export type Term = ResultOf<typeof termsDocument>['glossaryTerms']['items'][number];
export type TermFilter = NonNullable<Variables['filter']>;

export const glossaryKey = ['glossary'];

export async function listTerms(variables: Variables): Promise<List<Term>> {
  return (await request(termsDocument, variables)).glossaryTerms;
}

export function glossaryQuery(
  pair: VariablesOf<typeof glossaryDocument>,
): UseQueryOptions<GlossaryTerm[]> {
  return {
    queryKey: [...glossaryKey, 'pair', pair],
    queryFn: async () => (await request(glossaryDocument, pair)).glossary,
  };
}

export async function saveTerm(input: VariablesOf<typeof saveDocument>['input']): Promise<void> {
  await request(saveDocument, { input });
  await queryClient.invalidateQueries({ queryKey: glossaryKey });
}

export async function deleteTerms(selection: Selection<TermFilter>): Promise<number> {
  return (await request(deleteDocument, { selection })).deleteGlossaryTerms;
}
