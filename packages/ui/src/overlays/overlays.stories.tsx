import type { Meta, StoryObj } from '@storybook/react-vite';
import { Copy, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { object, string } from 'yup';
import * as Kit from '../index';

export default { title: 'Overlays' } satisfies Meta;

function Opener({ children }: { children: (close: () => void) => ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(true);
  return isOpen ? (
    children(() => setOpen(false))
  ) : (
    <Kit.Button onPress={() => setOpen(true)}>Open</Kit.Button>
  );
}

const deletion = {
  title: 'Delete this chair?',
  message: 'This cannot be undone.',
  confirmLabel: 'Delete',
  tone: 'danger',
} as const;

export const Dialog: StoryObj<Pick<Kit.DialogProps, 'size'>> = {
  render: ({ size }) => (
    <Opener>
      {(close) => (
        <Kit.Dialog title="Import finished" size={size} onClose={close}>
          All 12 pages were imported.
          <Kit.DialogFooter>
            <Kit.Button onPress={close}>Close</Kit.Button>
          </Kit.DialogFooter>
        </Kit.Dialog>
      )}
    </Opener>
  ),
};

export const WideDialog: typeof Dialog = { ...Dialog, args: { size: 'wide' } };
export const ScreenDialog: typeof Dialog = { ...Dialog, args: { size: 'screen' } };

export const FormDialog: StoryObj<Partial<Kit.FormDialogProps<{ name: string }>>> = {
  render: (args) => (
    <Opener>
      {(close) => (
        <Kit.FormDialog
          title="Rename"
          submitLabel="Rename"
          initialValues={{ name: 'Oak stool' }}
          schema={object({ name: string().required('Enter a name.') })}
          onSubmit={({ name }) => Kit.notify({ title: `Renamed to ${name}` })}
          onClose={close}
          {...args}
        >
          <Kit.TextField name="name" label="Name" autoFocus />
        </Kit.FormDialog>
      )}
    </Opener>
  ),
};

export const FormDialogDisabled: typeof FormDialog = { ...FormDialog, args: { isDisabled: true } };
export const FormDialogFailing: typeof FormDialog = {
  ...FormDialog,
  args: {
    onSubmit: () => Promise.reject(new Kit.RequestError('NETWORK', 'Check your connection.')),
  },
};

export const Confirm: StoryObj = {
  render: () => <Kit.ActionButton label="Delete" confirm={deletion} doneMessage="Deleted" />,
};

export const Menu: StoryObj = {
  render: () => (
    <Kit.Menu
      label="Chair actions"
      actions={[
        { label: 'Duplicate', icon: <Copy />, doneMessage: 'Duplicated' },
        { label: 'Publish', isDisabled: true },
        { label: 'Delete', icon: <Trash2 />, tone: 'danger', confirm: deletion },
      ]}
    />
  ),
};

const woods = [
  { value: 'oak', label: 'Oak' },
  { value: 'walnut', label: 'Walnut' },
];

export const MenuChoice: StoryObj = {
  render: function Choice() {
    const [wood, setWood] = useState('oak');
    return (
      <Kit.Menu label="Chair options">
        <Kit.MenuChoice label="Wood" options={woods} value={wood} onChange={setWood} />
      </Kit.Menu>
    );
  },
};

export const Notifications: StoryObj = {
  render: () => (
    <Kit.Stack direction="row">
      {(['success', 'info', 'warning', 'danger'] as const).map((tone) => (
        <Kit.Button
          key={tone}
          onPress={() => Kit.notify({ tone, title: 'A title', message: 'And a line more.' })}
        >
          {tone}
        </Kit.Button>
      ))}
    </Kit.Stack>
  ),
};
