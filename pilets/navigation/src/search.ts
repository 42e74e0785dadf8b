import { graphql, queryClient, request, type SearchProvider } from '@waystation/portal';
import { folded, hasWords } from './hasWords';
import { nodePath, treePath } from './paths';

const sitesDocument = graphql(`
  query SitesToSearch {
    sites {
      id
      key
      name
      hosts
    }
  }
`);

const nodesDocument = graphql(`
  query SearchNodes($search: String!, $limit: Int) {
    navigationNodes(search: $search, limit: $limit) {
      id
      label
      siteName
    }
  }
`);

const sitesQuery = {
  queryKey: ['navigation', 'sites to search'],
  queryFn: async () => (await request(sitesDocument)).sites,
  // One read serves all the keys of a search.
  staleTime: 10_000,
};

export const searchSites: SearchProvider['search'] = async (search, { limit }) => {
  const isMatch = hasWords(search);
  return (await queryClient.fetchQuery(sitesQuery))
    .filter(({ name, key, hosts }) => isMatch(folded([name, key, ...hosts].join(' '))))
    .slice(0, limit)
    .map(({ id, name, key }) => ({ label: name, description: key, path: treePath(id) }));
};

export const searchNodes: SearchProvider['search'] = async (search, { limit }) =>
  (await request(nodesDocument, { search, limit })).navigationNodes.map(
    ({ id, label, siteName }) => ({ label, description: siteName, path: nodePath(id) }),
  );
