import { type UseQueryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { List } from '@waystation/ui';

export const importFields = graphql(`
  fragment ImportFields on TranslationImport @_unmask {
    id
    fileName
    locales
    state
    unitCount
    handledCount
    failure
    createdAt
    createdBy
    tallies {
      outcome
      count
      writtenCount
    }
  }
`);

const importsDocument = graphql(
  `
    query TranslationImports(
      $filter: TranslationImportFilter
      $sort: TranslationImportSort
      $offset: Int
      $limit: Int
    ) {
      translationImports(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
        items {
          ...ImportFields
        }
        totalCount
      }
    }
  `,
  [importFields],
);

const importDocument = graphql(
  `
    query TranslationImport($id: ID!) {
      translationImport(id: $id) {
        ...ImportFields
      }
    }
  `,
  [importFields],
);

const unitsDocument = graphql(`
  query TranslationImportUnits(
    $id: ID!
    $filter: TranslationImportUnitFilter
    $sort: TranslationImportUnitSort
    $offset: Int
    $limit: Int
  ) {
    translationImportUnits(id: $id, filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
      items {
        position
        unitId
        locale
        outcome
        isWritten
        message
        entityTitle
        fieldTitle
        present
        incoming
        isHtml
        link {
          station
          segments
        }
      }
      totalCount
    }
  }
`);

const applyDocument = graphql(
  `
    mutation ApplyTranslationImport($id: ID!, $overwrite: Boolean) {
      applyTranslationImport(id: $id, overwrite: $overwrite) {
        ...ImportFields
      }
    }
  `,
  [importFields],
);

const discardDocument = graphql(`
  mutation DiscardTranslationImport($id: ID!) {
    discardTranslationImport(id: $id)
  }
`);

export type TranslationImport = ResultOf<typeof importFields>;
export type Outcome = TranslationImport['tallies'][number]['outcome'];
export type ImportedUnit = ResultOf<
  typeof unitsDocument
>['translationImportUnits']['items'][number] & { id: string };

export const importsKey = ['translation-files'];

export function isUnderWay({ state }: TranslationImport): boolean {
  return state === 'CHECKING' || state === 'APPLYING';
}

export async function listImports(
  variables: VariablesOf<typeof importsDocument>,
): Promise<List<TranslationImport>> {
  return (await request(importsDocument, variables)).translationImports;
}

export function importQuery(id: string): UseQueryOptions<TranslationImport | null> {
  return {
    queryKey: [...importsKey, id],
    queryFn: async () => (await request(importDocument, { id })).translationImport,
    refetchInterval: ({ state: { data } }) => (data && isUnderWay(data) ? 500 : false),
  };
}

export function unitsOf(
  id: string,
): (variables: Omit<VariablesOf<typeof unitsDocument>, 'id'>) => Promise<List<ImportedUnit>> {
  return async (variables) => {
    const { items, totalCount } = (await request(unitsDocument, { ...variables, id }))
      .translationImportUnits;
    return { items: items.map((unit) => ({ ...unit, id: String(unit.position) })), totalCount };
  };
}

export async function applyImport(id: string, overwrite: boolean): Promise<void> {
  const { applyTranslationImport } = await request(applyDocument, { id, overwrite });
  queryClient.setQueryData(importQuery(id).queryKey, applyTranslationImport);
}

export async function discardImport(id: string): Promise<void> {
  await request(discardDocument, { id });
  await queryClient.invalidateQueries({ queryKey: [...importsKey, 'list'] });
}
