import { useQuery } from '@tanstack/react-query';
import { useViewer } from '@waystation/portal';
import { signInExpired } from '@waystation/portal/shell';
import {
  ActionButton,
  Button,
  Dialog,
  Form,
  Muted,
  Notice,
  Stack,
  SubmitButton,
} from '@waystation/ui';
import { TextField, useStore } from '@waystation/ui';
import { useEffect, useState, type ReactNode } from 'react';
import { object, string } from 'yup';
import { Doorway } from './Doorway';
import { ForgotPassword } from './ForgotPassword';
import styles from './signIn.module.css';
import {
  checkSignIn,
  providerPath,
  signIn,
  signInAgain,
  signInQuery,
  signOut,
  type Ways,
} from './signInApi';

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

function Providers({
  providers,
  onChoose,
}: Pick<Ways, 'providers'> & { onChoose: (key: string) => void }): ReactNode {
  if (providers.length === 0) return null;
  return (
    <div className={styles.providers}>
      {providers.map(({ key, title }) => (
        <Button key={key} onPress={() => onChoose(key)}>
          Sign in with {title}
        </Button>
      ))}
      <span className={styles.or}>or</span>
    </div>
  );
}

export function SignInScreen({ providers, canResetPassword, failure }: Ways): ReactNode {
  const [hasForgotten, setForgotten] = useState(false);
  if (hasForgotten) return <ForgotPassword onBack={() => setForgotten(false)} />;

  const here = location.pathname + location.search + location.hash;
  const footer = canResetPassword ? (
    <Button variant="quiet" onPress={() => setForgotten(true)}>
      Forgot your password?
    </Button>
  ) : (
    <Muted>Forgot your password? An administrator can give you a link to reset it.</Muted>
  );
  return (
    <Doorway title="Sign in to Waystation" footer={footer}>
      {failure && <Notice tone="danger">{failure}</Notice>}
      <Providers
        providers={providers}
        onChoose={(key) => location.assign(providerPath(key, here))}
      />
      <Form initialValues={{ username: '', password: '' }} schema={schema} onSubmit={signIn}>
        <TextField name="username" label="Username" autoComplete="username" autoFocus />
        <TextField {...passwordProps} />
        <SubmitButton>Sign in</SubmitButton>
      </Form>
    </Doorway>
  );
}

/** Covers the station when the sign-in has ended, so that what was typed in it stays. */
export function SignInAgainDialog(): ReactNode {
  const { username } = useViewer();
  const isExpired = useStore(signInExpired);
  const { data: { providers = [] } = {} } = useQuery(signInQuery);

  // A provider is visited in another tab, for the same reason. Coming back finds the new sign-in.
  useEffect(() => {
    if (!isExpired) return;
    const check = (): void => void checkSignIn().catch(() => undefined);
    addEventListener('focus', check);
    return () => removeEventListener('focus', check);
  }, [isExpired]);

  if (!isExpired) return null;
  return (
    <Dialog title="Sign in to carry on">
      <Muted>
        Your sign-in has ended. What you typed is still here, and is saved once you are back.
      </Muted>
      <Providers
        providers={providers}
        onChoose={(key) => open(providerPath(key, '/'), '_blank', 'noopener')}
      />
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
