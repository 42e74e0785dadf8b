import { Explorer, Muted } from '@waystation/ui';
import { KeyRound, Plus, Server } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths, servicePath } from '../paths';
import { useCallerRoles } from './ServiceFields';
import { listServices, replaceSigningKey } from './servicesApi';

export function ServicesExplorer(): ReactNode {
  const callerRoles = useCallerRoles();
  return (
    <Explorer
      title="Services"
      noun={{ one: 'service', other: 'services' }}
      queryKey={['services']}
      isSearchable={false}
      toFilter={() => ({})}
      load={listServices}
      rowHref={({ id }) => servicePath(id)}
      columns={[
        { header: 'Name', cell: ({ name }) => <bdi>{name}</bdi> },
        { header: 'Key', cell: ({ key }) => key },
        { header: 'Address', width: '2fr', cell: ({ url }) => url },
        {
          header: 'Roles',
          width: '2fr',
          cell: ({ roles }) =>
            callerRoles
              .filter(({ value }) => roles.includes(value))
              .map(({ label }) => label)
              .join(', ') || <Muted>Administrators</Muted>,
        },
      ]}
      actions={[
        {
          label: 'Replace signing key',
          icon: <KeyRound />,
          confirm: {
            title: 'Replace the signing key?',
            message:
              'Do this if a copy of the database has got out. Services may refuse calls until they have fetched the new key.',
            confirmLabel: 'Replace',
          },
          onAction: replaceSigningKey,
          doneMessage: 'Signing key replaced',
        },
        { label: 'New service', icon: <Plus />, href: paths.createService, isPrimary: true },
      ]}
      empty={{
        icon: <Server />,
        children: 'Register a team’s backend, and its pilet can call it as whoever is signed in.',
      }}
    />
  );
}
