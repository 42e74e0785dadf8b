import { FormDialog, notify, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object, ref, string } from 'yup';
import { changePassword } from './accountApi';

const schema = object({
  currentPassword: string().required('Enter your current password.'),
  newPassword: string().required('Enter a new password.'),
  repeated: string()
    .required('Enter the new password again.')
    .oneOf([ref('newPassword')], 'This differs from the new password.'),
});

export function PasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <FormDialog
      title="Change your password"
      submitLabel="Change password"
      initialValues={{ currentPassword: '', newPassword: '', repeated: '' }}
      schema={schema}
      onSubmit={async ({ currentPassword, newPassword }) => {
        await changePassword({ currentPassword, newPassword });
        notify({
          title: 'Password changed',
          message: 'You are signed out everywhere. Use the new one to go on.',
        });
      }}
      onClose={onClose}
    >
      <TextField
        name="currentPassword"
        label="Current password"
        type="password"
        autoComplete="current-password"
        autoFocus
      />
      <TextField
        name="newPassword"
        label="New password"
        help="At least 10 characters."
        type="password"
        autoComplete="new-password"
      />
      <TextField
        name="repeated"
        label="New password again"
        type="password"
        autoComplete="new-password"
      />
    </FormDialog>
  );
}
