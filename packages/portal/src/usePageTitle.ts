import { skipToken, useQuery } from '@tanstack/react-query';
import { graphql } from './graphql';
import { request } from './request';

const titleDocument = graphql(`
  query PageTitle($id: ID!) {
    page(id: $id) {
      title
    }
  }
`);

export async function pageTitle(id: string): Promise<string> {
  const { page } = await request(titleDocument, { id });
  return page?.title ?? 'A page that has been deleted';
}

/** What to call a page of which only the id is stored. */
export function usePageTitle(id: string | null | undefined): string {
  const { data, isError } = useQuery({
    queryKey: ['pages', 'title', id],
    queryFn: id ? () => pageTitle(id) : skipToken,
  });
  if (data !== undefined) return data;
  return isError ? 'A page that could not be read' : '…';
}
