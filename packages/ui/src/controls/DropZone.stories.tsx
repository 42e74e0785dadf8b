import type { Meta, StoryObj } from '@storybook/react-vite';
import { notify } from '../overlays/Notifications';
import { EmptyState } from '../states/states';
import { Button } from './Button';
import { chooseFiles } from './chooseFiles';
import { DropZone } from './DropZone';

export default { title: 'Drop zone', component: DropZone } satisfies Meta<typeof DropZone>;

function attach(files: File[]): void {
  for (const { name } of files) notify({ title: `Attached ${name}` });
}

export const WithButton: StoryObj<typeof DropZone> = {
  args: {
    label: 'Drop to attach',
    onDrop: attach,
    children: (
      <EmptyState
        title="Drag files here"
        action={<Button onPress={() => chooseFiles({ multiple: true }, attach)}>Choose</Button>}
      />
    ),
  },
};

export const Disabled: StoryObj<typeof DropZone> = {
  args: { ...WithButton.args, isDisabled: true, children: <EmptyState title="No files" /> },
};
