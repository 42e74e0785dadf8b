import { useQuery } from '@tanstack/react-query';
import { graphql, request } from '@waystation/portal';
import { SelectField } from '@waystation/ui';
import type { ReactNode } from 'react';

const providersDocument = graphql(`
  query NavigationProviders {
    navigationProviders {
      name
      title
    }
  }
`);

export function ProviderField({ stored }: { stored: string | null }): ReactNode {
  const { data: providers } = useQuery({
    queryKey: ['navigation providers'],
    queryFn: async () => (await request(providersDocument)).navigationProviders,
    staleTime: Infinity,
  });
  const options = (providers ?? []).map(({ name, title }) => ({ value: name, label: title }));
  if (stored && providers && !options.some(({ value }) => value === stored))
    options.push({ value: stored, label: `${stored} (its plugin is gone)` });
  return (
    <SelectField
      name="provider"
      label="Also list in the menu"
      help="These follow the node’s own children."
      noneLabel="Nothing"
      options={options}
    />
  );
}
