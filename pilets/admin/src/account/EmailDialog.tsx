import { FormDialog, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import { changeEmail } from './accountApi';

const schema = object({ currentPassword: string().required('Enter your password.') });

export function EmailDialog({ email, onClose }: { email: string; onClose: () => void }): ReactNode {
  return (
    <FormDialog
      title="Change your e-mail address"
      submitLabel="Change address"
      initialValues={{ email, currentPassword: '' }}
      schema={schema}
      onSubmit={(values) => changeEmail({ ...values, email: values.email.trim() })}
      onClose={onClose}
    >
      <TextField
        name="email"
        label="E-mail address"
        type="email"
        help="For notices and password resets."
        autoComplete="email"
        autoFocus
      />
      <TextField
        name="currentPassword"
        label="Your password"
        type="password"
        autoComplete="current-password"
      />
    </FormDialog>
  );
}
