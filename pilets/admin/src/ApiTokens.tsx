import { useQuery } from '@tanstack/react-query';
import {
  ActionButton,
  Button,
  FormDialog,
  Loaded,
  Muted,
  RelativeTime,
  Section,
  SelectField,
  Stack,
  TextField,
} from '@waystation/ui';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { object, string } from 'yup';
import { createToken, revokeToken, tokensQuery, type ApiToken } from './accountApi';
import { SecretDialog } from './SecretDialog';

const schema = object({ name: string().required('Enter a name.') });

const lifetimes = [
  { value: '30', label: 'In 30 days' },
  { value: '90', label: 'In 90 days' },
  { value: '365', label: 'In a year' },
];

function TokenRow({ id, name, createdAt, expiresAt }: ApiToken): ReactNode {
  const hasExpired = expiresAt !== null && new Date(expiresAt) < new Date();
  return (
    <Stack direction="row" justify="space-between">
      <Stack gap={0}>
        <bdi>{name}</bdi>
        <Muted>
          Created <RelativeTime value={createdAt} /> · {hasExpired ? 'Expired' : 'Expires'}{' '}
          {expiresAt ? <RelativeTime value={expiresAt} /> : 'never'}
        </Muted>
      </Stack>
      <ActionButton
        label="Revoke"
        tone="danger"
        confirm={{
          title: `Revoke “${name}”?`,
          message: 'Whatever uses it stops working at once.',
          confirmLabel: 'Revoke',
          tone: 'danger',
        }}
        onAction={() => revokeToken(id)}
        doneMessage="Token revoked"
      />
    </Stack>
  );
}

export function ApiTokens(): ReactNode {
  const tokens = useQuery(tokensQuery);
  const [isCreating, setIsCreating] = useState(false);
  const [secret, setSecret] = useState<string>();

  return (
    <Section
      title="API tokens"
      action={
        <Button icon={<Plus />} onPress={() => setIsCreating(true)}>
          New token
        </Button>
      }
    >
      <Stack gap={4}>
        <Muted>A token lets a script or the command line act with your rights.</Muted>
        <Loaded query={tokens}>
          {(tokens) => tokens.map((token) => <TokenRow key={token.id} {...token} />)}
        </Loaded>
      </Stack>
      {isCreating && (
        <FormDialog
          title="New API token"
          submitLabel="Create token"
          initialValues={{ name: '', days: '90' as string | null }}
          schema={schema}
          onSubmit={async ({ name, days }) =>
            setSecret(await createToken({ name, expiresInDays: days ? Number(days) : null }))
          }
          onClose={() => setIsCreating(false)}
        >
          <TextField name="name" label="Name" help="What it is for." isRequired autoFocus />
          <SelectField name="days" label="Expires" options={lifetimes} noneLabel="Never" />
        </FormDialog>
      )}
      {secret && (
        <SecretDialog
          title="Your token is ready"
          label="Token"
          secret={secret}
          onClose={() => setSecret(undefined)}
        />
      )}
    </Section>
  );
}
