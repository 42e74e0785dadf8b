import { serviceUrl, useRouteParam } from '@waystation/portal';
import { CopyInput, Details, Panel } from '@waystation/ui';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths } from '../paths';
import { ServiceFields } from './ServiceFields';
import { deleteService, serviceQuery, updateService } from './servicesApi';

export function ServiceDetails(): ReactNode {
  const id = useRouteParam('serviceId');
  return (
    <Details
      noun="service"
      query={serviceQuery(id)}
      title={(service) => service.name}
      subtitle={({ key }) => serviceUrl(key, '')}
      values={({ name, url, roles }) => ({ name, url, roles })}
      save={(changes, baseRevision) => updateService({ id, baseRevision, ...changes })}
      actions={(service) => [
        {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: {
            title: `Delete “${service.name}”?`,
            message: 'Pilets can no longer reach it. The service and its data are not touched.',
            confirmLabel: 'Delete',
            tone: 'danger',
          },
          onAction: () => deleteService(id),
          unsavedWork: 'discard',
          doneMessage: 'Service deleted',
          redirectTo: paths.services,
        },
      ]}
    >
      {({ key, tokenIssuer }) => (
        <>
          <ServiceFields />
          <Panel title="What its team needs to check tokens" isOpen>
            <CopyInput label="Issuer" value={tokenIssuer} />
            <CopyInput label="Audience" value={key} />
            <CopyInput label="Public keys" value={`${tokenIssuer}/.well-known/jwks.json`} />
          </Panel>
        </>
      )}
    </Details>
  );
}
