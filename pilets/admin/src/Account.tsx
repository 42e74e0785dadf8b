import { useViewer } from '@waystation/portal';
import { Button, Facts, Section, Stack, Station } from '@waystation/ui';
import { KeyRound } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ApiTokens } from './ApiTokens';
import { PasswordDialog } from './PasswordDialog';
import { useRoleOptions } from './usersApi';

export function Account(): ReactNode {
  const { displayName, username, roles } = useViewer();
  const held = useRoleOptions().filter(({ value }) => roles.includes(value));
  const [isChangingPassword, setIsChangingPassword] = useState(false);

  return (
    <Station title="Account" width="form">
      <Stack gap={10}>
        <Section
          title="You"
          action={
            <Button icon={<KeyRound />} onPress={() => setIsChangingPassword(true)}>
              Change password
            </Button>
          }
        >
          <Facts
            facts={[
              { label: 'Name', value: displayName },
              { label: 'User name', value: username },
              { label: 'Roles', value: held.map(({ label }) => label).join(', ') },
            ]}
          />
        </Section>
        <ApiTokens />
      </Stack>
      {isChangingPassword && <PasswordDialog onClose={() => setIsChangingPassword(false)} />}
    </Station>
  );
}
