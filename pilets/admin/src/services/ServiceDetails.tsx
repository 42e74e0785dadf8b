import { queryClient, serviceUrl, useRouteParam } from '@waystation/portal';
import { CopyInput, Details, FormDialog, Panel, TextField } from '@waystation/ui';
import { Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { paths } from '../paths';
import { AddressField, RolesField } from './ServiceFields';
import { deleteService, serviceQuery, updateService, type Service } from './servicesApi';

/** Saved as it is typed, half an address would get people's calls and their tokens. */
function AddressDialog({ service, onClose }: { service: Service; onClose: () => void }): ReactNode {
  const { id, revision: baseRevision } = service;
  async function save({ url }: { url: string }): Promise<void> {
    queryClient.setQueryData(
      serviceQuery(id).queryKey,
      await updateService({ id, baseRevision, url: url.trim() }),
    );
  }
  return (
    <FormDialog
      title="Change the address"
      submitLabel="Change address"
      initialValues={{ url: service.url }}
      onSubmit={save}
      onClose={onClose}
    >
      <AddressField autoFocus />
    </FormDialog>
  );
}

export function ServiceDetails(): ReactNode {
  const id = useRouteParam('serviceId');
  const [isMoving, setIsMoving] = useState(false);
  return (
    <Details
      noun="service"
      query={serviceQuery(id)}
      title={(service) => service.name}
      subtitle={({ key }) => serviceUrl(key, '')}
      values={({ name, roles }) => ({ name, roles })}
      save={(changes, baseRevision) => updateService({ id, baseRevision, ...changes })}
      actions={(service) => [
        { label: 'Change address', icon: <Pencil />, onAction: () => setIsMoving(true) },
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
      aside={(service) =>
        isMoving && <AddressDialog service={service} onClose={() => setIsMoving(false)} />
      }
      facts={({ key, url }) => [
        { label: 'Key', value: key },
        { label: 'Address', value: url },
      ]}
    >
      {({ key, tokenIssuer }) => (
        <>
          <TextField name="name" label="Name" isRequired />
          <RolesField />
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
