import { graphql, queryClient, request, type SearchProvider } from '@waystation/portal';
import { nodePath, treePath } from './paths';

const labelsDocument = graphql(`
  query NavigationLabels {
    sites {
      id
      key
      name
      hosts
      navigation {
        nodes {
          id
          label
          slug
        }
      }
    }
  }
`);

const labelsQuery = {
  queryKey: ['navigation', 'labels'],
  queryFn: async () => (await request(labelsDocument)).sites,
  // One read serves all the keys of a search.
  staleTime: 10_000,
};

function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function matches(search: string, ...texts: string[]): boolean {
  const all = folded(texts.join(' '));
  return folded(search)
    .split(/\s+/)
    .every((word) => all.includes(word));
}

export const searchSites: SearchProvider['search'] = async (search, { limit }) =>
  (await queryClient.fetchQuery(labelsQuery))
    .filter(({ name, key, hosts }) => matches(search, name, key, ...hosts))
    .slice(0, limit)
    .map(({ id, name, key }) => ({ label: name, description: key, path: treePath(id) }));

export const searchNodes: SearchProvider['search'] = async (search, { limit }) =>
  (await queryClient.fetchQuery(labelsQuery))
    .flatMap(({ name, navigation }) =>
      navigation.nodes
        .filter(({ label, slug }) => matches(search, label, slug))
        .map(({ id, label }) => ({ label, description: name, path: nodePath(id) })),
    )
    .slice(0, limit);
