import { graphql, request } from '@waystation/portal';
import type { Option } from '@waystation/ui';

const groupsDocument = graphql(`
  query ReaderGroups($search: String) {
    groups(filter: { search: $search }, limit: 20) {
      items {
        id
        name
      }
    }
  }
`);

export function groupOption({ id, name }: { id: string; name: string }): Option {
  return { value: id, label: name };
}

export async function searchGroups(search: string): Promise<Option[]> {
  return (await request(groupsDocument, { search })).groups.items.map(groupOption);
}
