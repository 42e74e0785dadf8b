import { ActionButton, Button, CopyInput, Dialog } from '@waystation/ui';
import type { ReactNode } from 'react';
import { replaceSecret, type Webhook } from './webhooksApi';

export function SecretDialog({
  webhook,
  onClose,
}: {
  webhook: Webhook;
  onClose: () => void;
}): ReactNode {
  return (
    <Dialog
      title="Signing secret"
      onClose={onClose}
      footer={
        <>
          <ActionButton
            label="Replace"
            confirm={{
              title: 'Replace the secret?',
              message: 'For one more day, deliveries are signed with the present one too.',
              confirmLabel: 'Replace',
            }}
            onAction={() => replaceSecret(webhook.id)}
          />
          <Button variant="primary" onPress={onClose}>
            Done
          </Button>
        </>
      }
    >
      <CopyInput
        label="Secret"
        value={webhook.secret}
        help="With it, any Standard Webhooks library checks that a delivery came from here."
      />
    </Dialog>
  );
}
