import { usePermission, useViewer } from '@waystation/portal';
import { FormDialog, RadioGroupField, SelectField, TextField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import { useRef, useState, type ReactNode } from 'react';
import { array, object, string } from 'yup';
import { PermissionsField } from '../roles/PermissionsField';
import { SecretDialog } from '../SecretDialog';
import { createPublishingToken, createServiceToken, createToken } from './tokensApi';

const initialValues = {
  name: '',
  days: '90' as string | null,
  scope: 'all',
  permissions: [] as string[],
  serviceId: '',
  pilets: '',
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
  pilets: string().when('scope', {
    is: 'publishing',
    then: (names) => names.trim().required('Name at least one pilet or scope.'),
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
const publishingScope = { value: 'publishing', label: 'Only publish and release some pilets' };

function ScopeFields(): ReactNode {
  const { permissions } = useViewer();
  const { values } = useFormikContext<typeof initialValues>();
  if (values.scope === 'service') {
    const help = 'What the service sends as serviceId. The token reaches no other entities.';
    return <TextField name="serviceId" label="Service id" help={help} isRequired />;
  }
  if (values.scope === 'publishing') {
    const help =
      'Package names such as notes-pilet, or scopes such as @acme/*, with commas between.';
    return <TextField name="pilets" label="Pilets" help={help} dir="ltr" isRequired />;
  }
  return (
    values.scope === 'chosen' && (
      <PermissionsField name="permissions" label="Permissions" among={permissions} />
    )
  );
}

function createIn({ name, days, scope, ...limits }: typeof initialValues): Promise<string> {
  const token = { name, expiresInDays: days ? Number(days) : null };
  if (scope === 'service')
    return createServiceToken({ ...token, serviceId: limits.serviceId.trim() });
  if (scope === 'publishing')
    return createPublishingToken({ ...token, pilets: limits.pilets.match(/[^\s,;]+/g) ?? [] });
  return createToken({ ...token, permissions: scope === 'all' ? null : limits.permissions });
}

interface NewTokenProps {
  /** Offers no other kind. */
  isForPublishing?: boolean;
  onClose: () => void;
}

/** Asks what the token is for, and then shows its secret. */
export function NewToken({ isForPublishing, onClose }: NewTokenProps): ReactNode {
  const made = useRef<string>(undefined);
  const [secret, setSecret] = useState<string>();
  const options = [
    ...scopes,
    ...(usePermission('localization.integrate') ? [serviceScope] : []),
    ...(usePermission('pilets.publish') ? [publishingScope] : []),
  ];

  async function create(values: typeof initialValues): Promise<void> {
    made.current = await createIn(values);
  }

  return secret ? (
    <SecretDialog title="Your token is ready" label="Token" secret={secret} onClose={onClose} />
  ) : (
    <FormDialog
      title={isForPublishing ? 'New publishing token' : 'New API token'}
      submitLabel="Create token"
      initialValues={{ ...initialValues, scope: isForPublishing ? 'publishing' : 'all' }}
      schema={schema}
      onSubmit={create}
      onClose={() => (made.current ? setSecret(made.current) : onClose())}
    >
      <TextField name="name" label="Name" help="What it is for." isRequired autoFocus />
      <SelectField name="days" label="Expires" options={lifetimes} noneLabel="Never" />
      {!isForPublishing && <RadioGroupField name="scope" label="It may do" options={options} />}
      <ScopeFields />
    </FormDialog>
  );
}
