import { CheckboxGroupField, Create, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { array, object, string } from 'yup';
import { paths, userPath } from './paths';
import { createUser, useRoleOptions } from './usersApi';

const schema = object({
  displayName: string().required('Enter a name.'),
  username: string().required('Enter a user name.'),
  password: string().required('Enter a password.'),
  roles: array().min(1, 'Choose a role. Someone with none can do nothing.'),
});

export function UserCreate(): ReactNode {
  return (
    <Create
      title="New user"
      submitLabel="Create user"
      initialValues={{ displayName: '', username: '', password: '', roles: [] as string[] }}
      schema={schema}
      create={createUser}
      redirectTo={({ id }) => userPath(id)}
      cancelHref={paths.users}
    >
      <TextField
        name="displayName"
        label="Name"
        help="Shown beside their changes."
        isRequired
        autoFocus
      />
      <TextField name="username" label="User name" help="What they sign in with." isRequired />
      <TextField
        name="password"
        label="First password"
        help="At least 10 characters. They can change it under Account."
        type="password"
        autoComplete="new-password"
        isRequired
      />
      <CheckboxGroupField name="roles" label="Roles" options={useRoleOptions()} />
    </Create>
  );
}
