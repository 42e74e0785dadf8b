import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { PublishBadge } from '../controls/PublishBadge';
import { StatusList } from '../controls/StatusList';
import { ConfirmDialog } from './ConfirmDialog';

export default { title: 'Confirm dialog' } satisfies Meta;

const notes = [
  { id: 'hours', label: 'Opening hours', status: <PublishBadge status="CHANGED" /> },
  { id: 'fares', label: 'Winter fares', status: <PublishBadge status="DRAFT" /> },
];

function Sample({ publish }: { publish: () => Promise<void> }): ReactNode {
  const [isOpen, setOpen] = useState(true);
  if (!isOpen) return <Button onPress={() => setOpen(true)}>Publish</Button>;
  return (
    <ConfirmDialog
      title="Publish 2 notes?"
      confirmLabel="Publish"
      onConfirm={publish}
      onClose={() => setOpen(false)}
    >
      <StatusList label="Notes" items={notes} />
    </ConfirmDialog>
  );
}

export const Succeeding: StoryObj = { render: () => <Sample publish={() => Promise.resolve()} /> };
export const Failing: StoryObj = {
  render: () => (
    <Sample publish={() => Promise.reject(new Error('A note has changed meanwhile.'))} />
  ),
};
