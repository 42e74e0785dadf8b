import { useQuery } from '@tanstack/react-query';
import { contentTypesQuery, queryClient } from '@waystation/portal';
import { Explorer, Muted } from '@waystation/ui';
import { Columns3, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths, typePath } from '../paths';
import { useSiteNames } from '../useSiteNames';
import { listRows } from './listRows';

export function TypesExplorer(): ReactNode {
  const { data: types = [] } = useQuery(contentTypesQuery);
  const namesOf = useSiteNames();
  return (
    <Explorer
      title="Content types"
      noun={{ one: 'type', other: 'types' }}
      queryKey={['content-types', 'list']}
      toFilter={({ search }) => ({ search })}
      load={async (request) =>
        listRows(await queryClient.fetchQuery(contentTypesQuery), ({ name }) => name, request)
      }
      rowHref={({ key }) => typePath(key)}
      columns={[
        { header: 'Name', width: '2fr', cell: ({ name }) => <bdi>{name}</bdi> },
        {
          header: 'For',
          width: 112,
          cell: ({ kind }) => (kind === 'page' ? 'Pages' : 'Documents'),
        },
        {
          header: 'Inherits from',
          cell: ({ parent }) =>
            types.find(({ key }) => key === parent)?.name ?? <Muted>Base type</Muted>,
        },
        { header: 'Own fields', width: 104, cell: ({ ownFields }) => ownFields.length },
        { header: 'Sites', cell: ({ sites }) => namesOf(sites) || <Muted>All</Muted> },
      ]}
      actions={[
        { label: 'Site columns', icon: <Columns3 />, href: paths.columns },
        { label: 'New type', icon: <Plus />, href: paths.createType, isPrimary: true },
      ]}
    />
  );
}
