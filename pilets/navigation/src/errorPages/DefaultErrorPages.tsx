import { useQuery } from '@tanstack/react-query';
import { graphql, request } from '@waystation/portal';
import { Form, Loaded, Muted, notify, Station } from '@waystation/ui';
import type { ReactNode } from 'react';
import { SaveRow } from '../sites/SaveRow';
import { ErrorPageFields, toErrorPages, type ErrorPages } from './ErrorPageFields';

const defaultsDocument = graphql(`
  query DefaultErrorPages {
    defaultErrorPages
  }
`);

const updateDocument = graphql(`
  mutation UpdateDefaultErrorPages($input: ErrorPagesInput!) {
    updateDefaultErrorPages(input: $input)
  }
`);

export function DefaultErrorPages(): ReactNode {
  const query = useQuery({
    queryKey: ['default error pages'],
    queryFn: async () => toErrorPages((await request(defaultsDocument)).defaultErrorPages),
    gcTime: 0,
  });

  async function save(input: ErrorPages): Promise<void> {
    await request(updateDocument, { input });
    await query.refetch();
    notify({ title: 'Error pages saved' });
  }

  return (
    <Station title="Default error pages" width="form">
      <Loaded query={query}>
        {(pages) => (
          <Form key={JSON.stringify(pages)} initialValues={pages} onSubmit={save}>
            <Muted>
              For each site that has none of its own, and for hosts that belong to no site. Choose a
              page, or an HTML file of the design.
            </Muted>
            <ErrorPageFields otherwise="The design’s own" />
            <SaveRow />
          </Form>
        )}
      </Loaded>
    </Station>
  );
}
