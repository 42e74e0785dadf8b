import { useQuery } from '@tanstack/react-query';
import {
  Button,
  errorMessage,
  Form,
  isWorthRetrying,
  LoadingState,
  Notice,
  SubmitButton,
  TextField,
} from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { object, ref, string } from 'yup';
import { Doorway } from './Doorway';
import { choosePassword, describeLink } from './signInApi';

export const setPasswordPath = '/set-password';

const schema = object({
  password: string().required('Enter a password.'),
  repeated: string()
    .required('Enter the password again.')
    .oneOf([ref('password')], 'This differs from the password above.'),
});

/** A new page takes the link out of the history, and leaves nothing of whoever was signed in before. */
function enterPortal(): void {
  location.replace('/');
}

/** Where an invitation or a reset link leads. Its secret is the fragment. */
export function SetPassword(): ReactNode {
  const secret = useLocation().hash.slice(1) || 'none';
  const [isVisitor, setVisitor] = useState(false);
  const {
    data: owner,
    error,
    refetch,
  } = useQuery({
    queryKey: ['password-link', secret],
    queryFn: () => describeLink(secret),
    staleTime: 'static',
  });

  async function submit({ password }: { password: string }): Promise<void> {
    const { permissions } = await choosePassword(secret, password);
    if (permissions.length > 0) enterPortal();
    else setVisitor(true);
  }

  if (error) {
    const canRetry = isWorthRetrying(error);
    const onward = (
      <Button variant="quiet" onPress={() => (canRetry ? refetch() : enterPortal())}>
        {canRetry ? 'Try again' : 'Go to sign in'}
      </Button>
    );
    return (
      <Doorway title="This link does not work" footer={onward}>
        <Notice tone="warning">
          {errorMessage(error)} {!canRetry && 'Ask for a new one.'}
        </Notice>
      </Doorway>
    );
  }
  if (!owner) return <LoadingState />;
  if (isVisitor) {
    return (
      <Doorway title="Your password is set">
        <Notice tone="success">You can now sign in to the website as {owner.username}.</Notice>
      </Doorway>
    );
  }
  return (
    <Doorway title={owner.isInvitation ? `Welcome, ${owner.displayName}` : 'Choose a new password'}>
      <Form
        initialValues={{ username: owner.username, password: '', repeated: '' }}
        schema={schema}
        onSubmit={submit}
      >
        <TextField name="username" label="Your username" autoComplete="username" isReadOnly />
        <TextField
          name="password"
          label="New password"
          help="At least 10 characters."
          type="password"
          autoComplete="new-password"
          autoFocus
        />
        <TextField
          name="repeated"
          label="New password again"
          type="password"
          autoComplete="new-password"
        />
        <SubmitButton>Set password</SubmitButton>
      </Form>
    </Doorway>
  );
}
