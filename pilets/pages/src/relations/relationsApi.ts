import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';

const typesDocument = graphql(`
  query RelationTypes {
    relationTypes {
      key
      name
      isCircle
      isBuiltIn
    }
  }
`);

const relationsDocument = graphql(`
  query PageRelations($page: RelatedPageInput!) {
    pageRelations(page: $page) {
      type
      pageId
      locale
      title
    }
  }
`);

const relateDocument = graphql(`
  mutation RelatePages($type: String!, $from: RelatedPageInput!, $to: RelatedPageInput!) {
    relatePages(type: $type, from: $from, to: $to)
  }
`);

const unrelateDocument = graphql(`
  mutation UnrelatePages($type: String!, $from: RelatedPageInput!, $to: RelatedPageInput!) {
    unrelatePages(type: $type, from: $from, to: $to)
  }
`);

const saveTypeDocument = graphql(`
  mutation SaveRelationType($key: String, $name: String!, $isCircle: Boolean) {
    saveRelationType(key: $key, name: $name, isCircle: $isCircle) {
      key
    }
  }
`);

const deleteTypeDocument = graphql(`
  mutation DeleteRelationType($key: String!) {
    deleteRelationType(key: $key)
  }
`);

export type RelationType = ResultOf<typeof typesDocument>['relationTypes'][number];
type Relation = ResultOf<typeof relationsDocument>['pageRelations'][number];
type Link = VariablesOf<typeof relateDocument>;
export type Member = Link['from'];

export const relationsKey = ['relations'];

const refresh = (): Promise<void> => queryClient.invalidateQueries({ queryKey: relationsKey });

export const relationTypesQuery = queryOptions({
  queryKey: [...relationsKey, 'types'],
  queryFn: async () => (await request(typesDocument)).relationTypes,
});

export function relationsQuery(page: Member): UseQueryOptions<Relation[]> {
  return {
    queryKey: [...relationsKey, page],
    queryFn: async () => (await request(relationsDocument, { page })).pageRelations,
  };
}

export const relate = (link: Link): Promise<void> => request(relateDocument, link).then(refresh);

export const unrelate = (link: Link): Promise<void> =>
  request(unrelateDocument, link).then(refresh);

export const saveRelationType = (type: VariablesOf<typeof saveTypeDocument>): Promise<void> =>
  request(saveTypeDocument, type).then(refresh);

export const deleteRelationType = (key: string): Promise<void> =>
  request(deleteTypeDocument, { key }).then(refresh);
