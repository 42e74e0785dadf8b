import { graphql, request } from '@waystation/portal';
import type { Option } from '@waystation/ui';

const peopleDocument = graphql(`
  query People($search: String!) {
    people(search: $search) {
      id
      displayName
      username
    }
  }
`);

const groupsDocument = graphql(`
  query GroupNames($search: String!, $limit: Int!) {
    groups(filter: { search: $search }, limit: $limit) {
      items {
        id
        name
      }
    }
  }
`);

/** By words of their names, or by id. */
export async function searchPeople(search: string): Promise<Option[]> {
  const { people } = await request(peopleDocument, { search });
  return people.map(({ id, displayName, username }) => ({
    value: id,
    label: displayName,
    description: username,
  }));
}

export async function searchGroups(search: string, limit = 20): Promise<Option[]> {
  const { groups } = await request(groupsDocument, { search, limit });
  return groups.items.map(({ id, name }) => ({ value: id, label: name }));
}
