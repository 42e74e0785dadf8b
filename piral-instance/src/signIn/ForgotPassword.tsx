import { Button, Form, Notice, SubmitButton, TextField } from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { object, string } from 'yup';
import { Doorway } from './Doorway';
import { askForLink } from './signInApi';

const schema = object({
  name: string().trim().required('Enter your username or your e-mail address.'),
});

export function ForgotPassword({ onBack }: { onBack: () => void }): ReactNode {
  const [isSent, setSent] = useState(false);
  return (
    <Doorway
      title="Reset your password"
      footer={
        <Button variant="quiet" onPress={onBack}>
          Back to sign in
        </Button>
      }
    >
      {isSent ? (
        <div role="status">
          <Notice tone="success" title="Look in your inbox">
            If that account has an e-mail address, a link is on its way there. If none comes, ask an
            administrator.
          </Notice>
        </div>
      ) : (
        <Form
          initialValues={{ name: '' }}
          schema={schema}
          onSubmit={({ name }) => askForLink(name).then(() => setSent(true))}
        >
          <TextField
            name="name"
            label="Username or e-mail address"
            autoComplete="username"
            autoFocus
          />
          <SubmitButton>Send me a link</SubmitButton>
        </Form>
      )}
    </Doorway>
  );
}
