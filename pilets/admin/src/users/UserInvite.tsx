import { CheckboxGroupField, Create, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import { paths, userPath } from '../paths';
import { RightsFields } from './RightsFields';
import { useGroupOptions } from './useGroupOptions';
import { inviteUser } from './usersApi';

const schema = object({
  displayName: string().trim().required('Enter a name.'),
  username: string().trim().required('Enter a username.'),
});

const none: string[] = [];

export function UserInvite(): ReactNode {
  const groups = useGroupOptions();
  return (
    <Create
      title="Invite someone"
      submitLabel="Invite"
      initialValues={{
        displayName: '',
        username: '',
        email: '',
        roles: none,
        locales: none,
        groupIds: none,
      }}
      schema={schema}
      create={(values) =>
        inviteUser({ ...values, username: values.username.trim(), email: values.email.trim() })
      }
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
      <TextField name="username" label="Username" help="What they sign in with." isRequired />
      <TextField
        name="email"
        label="E-mail address"
        type="email"
        help="For the invitation, notices and password resets. You also get a link to pass on."
      />
      <RightsFields />
      {groups.length > 0 && <CheckboxGroupField name="groupIds" label="Groups" options={groups} />}
    </Create>
  );
}
