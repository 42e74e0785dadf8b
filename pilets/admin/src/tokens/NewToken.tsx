import { usePermission, useViewer } from '@waystation/portal';
import { FormDialog, RadioGroupField, SelectField, TextField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import { useRef, useState, type ReactNode } from 'react';
import { array, object, string } from 'yup';
import { PermissionsField } from '../roles/PermissionsField';
import { SecretDialog } from '../SecretDialog';
import { createServiceToken, createToken } from './tokensApi';

const initialValues = {
  name: '',
  days: '90' as string | null,
  scope: 'all',
  permissions: [] as string[],
  serviceId: '',
};

const schema = object({
  name: string().trim().required('Enter a name.'),
  permissions: array().when('scope', {
    is: 'chosen',
    then: (list) => list.min(1, 'Choose at least one permission.'),
  }),
  serviceId: string().when('scope', {
    is: 'service',
    then: (id) => id.trim().required('Enter the service’s id.'),
  }),
});

const lifetimes = [
  { value: '7', label: 'In a week' },
  { value: '30', label: 'In 30 days' },
  { value: '90', label: 'In 90 days' },
  { value: '365', label: 'In a year' },
];

const scopes = [
  { value: 'all', label: 'Everything that you may' },
  { value: 'chosen', label: 'Only what you choose' },
];

const serviceScope = { value: 'service', label: 'Only localize for one other service' };

function ScopeFields(): ReactNode {
  const { permissions } = useViewer();
  const { values } = useFormikContext<typeof initialValues>();
  if (values.scope === 'service') {
    const help = 'What the service sends as serviceId. The token reaches no other entities.';
    return <TextField name="serviceId" label="Service id" help={help} isRequired />;
  }
  return (
    values.scope === 'chosen' && (
      <PermissionsField name="permissions" label="Permissions" among={permissions} />
    )
  );
}

/** Asks what the token is for, and then shows its secret. */
export function NewToken({ onClose }: { onClose: () => void }): ReactNode {
  const made = useRef<string>(undefined);
  const [secret, setSecret] = useState<string>();
  const options = usePermission('localization.integrate') ? [...scopes, serviceScope] : scopes;

  async function create(values: typeof initialValues): Promise<void> {
    const { name, days, scope, permissions, serviceId } = values;
    const token = { name, expiresInDays: days ? Number(days) : null };
    made.current = await (scope === 'service'
      ? createServiceToken({ ...token, serviceId: serviceId.trim() })
      : createToken({ ...token, permissions: scope === 'all' ? null : permissions }));
  }

  return secret ? (
    <SecretDialog title="Your token is ready" label="Token" secret={secret} onClose={onClose} />
  ) : (
    <FormDialog
      title="New API token"
      submitLabel="Create token"
      initialValues={initialValues}
      schema={schema}
      onSubmit={create}
      onClose={() => (made.current ? setSecret(made.current) : onClose())}
    >
      <TextField name="name" label="Name" help="What it is for." isRequired autoFocus />
      <SelectField name="days" label="Expires" options={lifetimes} noneLabel="Never" />
      <RadioGroupField name="scope" label="It may do" options={options} />
      <ScopeFields />
    </FormDialog>
  );
}
