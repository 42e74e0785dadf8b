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

/** What to call a page of which only the id is stored. */
export function usePageTitle(id: string | null | undefined): string {
  const { data, isError } = useQuery({
    queryKey: ['pages', 'title', id],
    queryFn: id ? () => request(titleDocument, { id }) : skipToken,
  });
  if (data) return data.page?.title ?? 'A page that has been deleted';
  return isError ? 'A page that could not be read' : '…';
}
