import type { Action, Confirmation } from '@waystation/ui';
import { RotateCw, Trash2 } from 'lucide-react';
import { discard, retry, type ParkedMessage } from './messagesApi';

export function discardQuestion(amount: string): Confirmation {
  return {
    title: `Discard ${amount}?`,
    message: 'It cannot be undone. Only the service can send the change again.',
    confirmLabel: 'Discard',
    tone: 'danger',
  };
}

export function messageActions({ id }: ParkedMessage, onDone?: () => void): Action[] {
  return [
    {
      label: 'Discard',
      icon: <Trash2 />,
      tone: 'danger',
      confirm: discardQuestion('this message'),
      onAction: () => discard({ ids: [id] }).then(onDone),
      doneMessage: 'Discarded the message',
    },
    {
      label: 'Retry',
      icon: <RotateCw />,
      isPrimary: true,
      onAction: () => retry({ ids: [id] }).then(onDone),
      doneMessage: 'Retrying. It leaves the list if it works.',
    },
  ];
}
