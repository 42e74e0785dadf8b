import { queryOptions, useQuery, type UseQueryResult } from '@tanstack/react-query';
import {
  fieldsOfType,
  templatesFor,
  type CmsSite,
  type ContentType,
  type Field,
  type PageModel,
  type PageTemplate,
} from '@waystation/content';
import {
  contentFieldFragment,
  contentTypesQuery,
  graphql,
  queryClient,
  request,
} from '@waystation/portal';

const designDocument = graphql(
  `
    query PageDesign {
      cmsSite
      dataSources {
        name
        settings {
          ...ContentFieldParts
        }
      }
    }
  `,
  [contentFieldFragment],
);

/** All that decides what pages may hold. */
export interface PageRules {
  cmsSite: CmsSite;
  types: readonly ContentType[];
  dataSources: readonly { name: string; settings: readonly Field[] }[];
}

/** The rules as they apply to one type. */
export interface EditorModel extends PageModel, PageRules {
  typeName: string;
  templates: PageTemplate[];
}

const rulesQuery = queryOptions({
  queryKey: ['content-types', 'page-rules'],
  async queryFn(): Promise<PageRules> {
    const [design, types] = await Promise.all([
      request(designDocument),
      queryClient.fetchQuery({ ...contentTypesQuery, staleTime: 0 }),
    ]);
    return { ...(design as Omit<PageRules, 'types'>), types };
  },
});

export function usePageRules(): UseQueryResult<PageRules> {
  return useQuery(rulesQuery);
}

export function modelFor(rules: PageRules, type: string): EditorModel {
  const { cmsSite, types } = rules;
  return {
    ...rules,
    typeName: types.find(({ key }) => key === type)?.name ?? type,
    fields: fieldsOfType(types, type),
    templates: templatesFor(cmsSite, types, type),
  };
}
