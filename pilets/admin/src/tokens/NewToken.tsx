import { useViewer } from '@waystation/portal';
import { FormDialog, RadioGroupField, SelectField, TextField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import { useRef, useState, type ReactNode } from 'react';
import { array, object, string } from 'yup';
import { PermissionsField } from '../roles/PermissionsField';
import { SecretDialog } from '../SecretDialog';
import { createToken } from './tokensApi';

const initialValues = {
  name: '',
  days: '90' as string | null,
  scope: 'all',
  permissions: [] as string[],
};

const schema = object({
  name: string().trim().required('Enter a name.'),
  permissions: array().when('scope', {
    is: 'chosen',
    then: (list) => list.min(1, 'Choose at least one permission.'),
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

function ChosenPermissions(): ReactNode {
  const { permissions } = useViewer();
  const { values } = useFormikContext<typeof initialValues>();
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

  async function create({ name, days, scope, permissions }: typeof initialValues): Promise<void> {
    const expiresInDays = days ? Number(days) : null;
    made.current = await createToken({
      name,
      expiresInDays,
      permissions: scope === 'all' ? null : permissions,
    });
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
      <RadioGroupField name="scope" label="It may do" options={scopes} />
      <ChosenPermissions />
    </FormDialog>
  );
}
