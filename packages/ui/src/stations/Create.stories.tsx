import type { Meta, StoryObj } from '@storybook/react-vite';
import { object, string } from 'yup';
import { Create, RequestError, TextField, type CreateProps } from '../index';

type Props = CreateProps<{ name: string }, unknown>;

export default {
  title: 'Stations/Create',
  component: Create,
  parameters: { layout: 'fullscreen' },
  args: {
    title: 'New chair',
    initialValues: { name: '' },
    schema: object({ name: string().required('Enter a name.') }),
    create: () => new Promise((resolve) => setTimeout(resolve, 600)),
    redirectTo: () => '/chairs/1',
    cancelHref: '/chairs',
    children: <TextField name="name" label="Name" isRequired autoFocus />,
  },
} satisfies Meta<Props>;

const taken = 'Another chair has this name.';

export const Accepted: StoryObj<Props> = {};
export const RefusedField: StoryObj<Props> = {
  args: {
    create: () =>
      Promise.reject(new RequestError('INVALID_INPUT', taken, { fields: { name: taken } })),
  },
};
export const Failed: StoryObj<Props> = {
  args: { create: () => Promise.reject(new RequestError('NETWORK', 'Check your connection.')) },
};
