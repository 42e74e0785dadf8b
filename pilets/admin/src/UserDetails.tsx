import { useRouteParam } from '@waystation/portal';
import { CheckboxGroupField, Details, RelativeTime, SwitchField, TextField } from '@waystation/ui';
import { KeyRound } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { SecretDialog } from './SecretDialog';
import { resetPassword, updateUser, userQuery, useRoleOptions } from './usersApi';

export function UserDetails(): ReactNode {
  const id = useRouteParam('userId');
  const roleOptions = useRoleOptions();
  const [password, setPassword] = useState<string>();

  return (
    <>
      <Details
        noun="user"
        query={userQuery(id)}
        title={(user) => user.displayName}
        values={({ displayName, roles, isDisabled }) => ({
          displayName,
          roles: roles.map(({ key }) => key),
          isDisabled,
        })}
        save={(changes, baseRevision) => updateUser({ id, baseRevision, ...changes })}
        actions={(user) => [
          {
            label: 'Reset password',
            icon: <KeyRound />,
            confirm: {
              title: `Reset the password of ${user.displayName}?`,
              message: 'They are signed out everywhere, and you get a new password to pass on.',
              confirmLabel: 'Reset password',
            },
            onAction: async () => setPassword(await resetPassword(user.username)),
          },
        ]}
        facts={(user) => [
          { label: 'User name', value: user.username },
          { label: 'Created', value: <RelativeTime value={user.createdAt} /> },
        ]}
      >
        <TextField name="displayName" label="Name" isRequired />
        <CheckboxGroupField name="roles" label="Roles" options={roleOptions} />
        <SwitchField
          name="isDisabled"
          label="Disabled"
          help="Their sign-ins and API tokens stop working at once."
        />
      </Details>
      {password && (
        <SecretDialog
          title="The password is reset"
          label="New password"
          secret={password}
          onClose={() => setPassword(undefined)}
        />
      )}
    </>
  );
}
