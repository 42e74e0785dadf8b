import { useViewer } from '@waystation/portal';
import { signInExpired } from '@waystation/portal/shell';
import { ActionButton, Dialog, Form, Muted, Stack, SubmitButton } from '@waystation/ui';
import { TextField, useStore } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import { Logo } from '../frame/Logo';
import styles from './signIn.module.css';
import { signIn, signInAgain, signOut } from './signInApi';

const schema = object({
  username: string().required('Enter your username.'),
  password: string().required('Enter your password.'),
});

const passwordProps = {
  name: 'password',
  label: 'Password',
  type: 'password',
  autoComplete: 'current-password',
} as const;

export function SignInScreen(): ReactNode {
  return (
    <main className={styles.screen}>
      <Logo height={44} />
      <h1>Sign in to Waystation</h1>
      <div className={styles.card}>
        <Form initialValues={{ username: '', password: '' }} schema={schema} onSubmit={signIn}>
          <TextField name="username" label="Username" autoComplete="username" autoFocus />
          <TextField {...passwordProps} />
          <SubmitButton>Sign in</SubmitButton>
        </Form>
      </div>
      <Muted>Forgot your password? An administrator can reset it.</Muted>
    </main>
  );
}

/** Covers the station when the sign-in has ended, so that what was typed in it stays. */
export function SignInAgainDialog(): ReactNode {
  const { username } = useViewer();
  if (!useStore(signInExpired)) return null;
  return (
    <Dialog title="Sign in to carry on">
      <Muted>
        Your sign-in has ended. What you typed is still here, and is saved once you are back.
      </Muted>
      <Form initialValues={{ username, password: '' }} schema={schema} onSubmit={signInAgain}>
        <TextField name="username" label="Username" autoComplete="username" isReadOnly />
        <TextField {...passwordProps} autoFocus />
        <Stack direction="row" justify="end">
          <ActionButton label="Sign out" onAction={signOut} unsavedWork="ignore" />
          <SubmitButton>Sign in</SubmitButton>
        </Stack>
      </Form>
    </Dialog>
  );
}
