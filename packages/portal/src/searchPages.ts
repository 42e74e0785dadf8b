import type { Option } from '@waystation/ui';
import { graphql } from './graphql';
import { request } from './request';

const pageOptionsDocument = graphql(`
  query PageOptions($search: String) {
    pages(filter: { search: $search }, sort: { by: UPDATED_AT, direction: DESC }, limit: 30) {
      items {
        id
        title
        name
      }
    }
  }
`);

/**
 * Finds pages by title or name for a picker, the last changed first. It needs `pages.read`.
 *
 * @example <ComboBoxField name="page" label="Page" search={searchPages} />
 */
export async function searchPages(search: string): Promise<Option[]> {
  const { pages } = await request(pageOptionsDocument, { search });
  return pages.items.map(({ id, title, name }) => ({ value: id, label: title, description: name }));
}
