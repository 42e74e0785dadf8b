import { useQuery } from '@tanstack/react-query';
import { localesQuery } from '@waystation/portal';
import { Button, Facts, Loaded, Muted, Section, Stack, Station } from '@waystation/ui';
import { KeyRound, Mail } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { titlesOf } from '../roles/rolesApi';
import { OwnTokens } from '../tokens/OwnTokens';
import { heldRoles, type User } from '../users/usersApi';
import { accountQuery } from './accountApi';
import { EmailDialog } from './EmailDialog';
import { PasswordDialog } from './PasswordDialog';

function You({ user }: { user: User }): ReactNode {
  const { data: locales = [] } = useQuery(localesQuery);
  const [changing, setChanging] = useState<'password' | 'email'>();
  const close = (): void => setChanging(undefined);
  const limits = user.locales.map((tag) => locales.find((one) => one.tag === tag)?.name ?? tag);

  return (
    <Section title="You">
      <Stack gap={4}>
        <Facts
          facts={[
            { label: 'Name', value: user.displayName },
            { label: 'Username', value: user.username },
            { label: 'E-mail', value: user.email ?? 'None' },
            { label: 'Roles', value: titlesOf(heldRoles(user)) },
            { label: 'Groups', value: user.groups.map(({ name }) => name).join(', ') },
            { label: 'Limited to', value: limits.join(', ') },
          ]}
        />
        {user.hasPassword ? (
          <Stack direction="row">
            <Button icon={<KeyRound />} onPress={() => setChanging('password')}>
              Change password
            </Button>
            <Button icon={<Mail />} onPress={() => setChanging('email')}>
              Change address
            </Button>
          </Stack>
        ) : (
          <Muted>
            Your name, address and password are kept by the provider that you sign in with.
          </Muted>
        )}
      </Stack>
      {changing === 'password' && <PasswordDialog onClose={close} />}
      {changing === 'email' && <EmailDialog email={user.email ?? ''} onClose={close} />}
    </Section>
  );
}

export function Account(): ReactNode {
  return (
    <Loaded query={useQuery(accountQuery)}>
      {(user) => (
        <Station title="Account" width="form">
          <Stack gap={10}>
            <You user={user} />
            <OwnTokens />
          </Stack>
        </Station>
      )}
    </Loaded>
  );
}
